package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.run.StepObjects;
import org.pymemtck.kit.text.InputException;

/** Steps that run other steps. */
@API(status = INTERNAL)
public final class CompoundSteps {
  public static final String REFUSES = "the runtime refuses when {step}";
  public static final String RUNS_OUT = "memory runs out after {amount} allocation(s) when {step}";

  private static final Pattern LOOP_VARIABLE =
      Pattern.compile("\\bN\\b(?=[^\"]*(?:\"[^\"]*\"[^\"]*)*$)");

  private final World world;
  private final StepObjects objects;
  private final Shortage shortage;
  private @Nullable Consumer<String> reader;

  public CompoundSteps(World world, StepObjects objects, Shortage shortage) {
    this.shortage = shortage;
    this.world = world;
    this.objects = objects;
  }

  /** Any step of one line, without its Given, When or Then. */
  @ParameterType(".+")
  public String step(String sentence) {
    return sentence;
  }

  /** Takes rows of choice and step, and runs all that match. */
  @Then("the outcome depends on the profile's choice of {name}:")
  public void byChoice(String behaviour, DataTable table) {
    if (table.width() != 2) {
      throw new InputException("an outcome is written | choice | step |");
    }
    List<Runnable> chosen = new ArrayList<>();
    for (List<String> row : table.cells()) {
      // Rows that are not chosen are read too, so that a slip in one shows under any profile.
      Runnable outcome = action(row.get(1));
      if (world.chooses(behaviour, List.of(row.get(0)))) {
        chosen.add(outcome);
      }
    }
    // Only the choice that is made needs a row, so that a later release can add choices.
    if (chosen.isEmpty()) {
      throw new InputException("the table has no outcome for " + world.choiceOf(behaviour));
    }
    Expect.within(world.choiceOf(behaviour), () -> chosen.forEach(Runnable::run));
  }

  /** Runs a table of steps for each {@code N}, with fresh names. */
  @Then("for each size N from {amount} to {amount}:")
  public void forEachSize(Amount from, Amount to, DataTable table) {
    if (table.width() != 1 || from.count() > to.count()) {
      throw new InputException("a loop needs at least one size, and rows of one step each");
    }
    for (int size = from.count(); size <= to.count(); size++) {
      String number = Integer.toString(size);
      Set<String> outerNames = world.slots().names();
      for (String row : table.column(0)) {
        String sentence = LOOP_VARIABLE.matcher(String.valueOf(row)).replaceAll(number);
        Expect.within("for size " + number, action(sentence));
        if (size == from.count()) {
          ActiveRun.current().spectator().innerStepPassed(sentence);
        }
      }
      world.slots().names().stream()
          .filter(name -> !outerNames.contains(name))
          .forEach(world.slots()::forget);
    }
  }

  /** Expects the step to be rejected. */
  @Then(REFUSES)
  public void refused(String sentence) {
    world.expectRefusal("the step '" + sentence + "'", action(sentence));
  }

  /** Repeats a step until it completes, running a table of steps after each {@code MemoryError}. */
  @Then("each allocation fails in turn when {step}, and after each failure:")
  public void eachAllocationFails(String sentence, DataTable table) {
    if (table.width() != 1) {
      throw new InputException("what follows a failure is written in rows of one step each");
    }
    Runnable step = action(sentence);
    List<String> rows = table.column(0);
    List<Runnable> checks = rows.stream().map(this::action).toList();
    if (reader == null) {
      shortage.sweep(
          step,
          round -> {
            for (int row = 0; row < rows.size(); row++) {
              checks.get(row).run();
              if (round == 0) {
                ActiveRun.current().spectator().innerStepPassed(rows.get(row));
              }
            }
          });
    }
  }

  /** The step may complete, or end in {@code MemoryError}. */
  @When(RUNS_OUT)
  public void memoryRunsOut(Amount allocations, String sentence) {
    shortage.runOutAfter(allocations.count(), action(sentence));
  }

  /** From now on the steps within a step are not run, but shown to a reader. */
  public void onlyShowStepsTo(Consumer<String> sentences) {
    reader = sentences;
  }

  /** What a sentence does in this scenario. */
  public Runnable action(@Nullable String cell) {
    String sentence = Objects.toString(cell, "");
    Runnable action = Phrasebook.of(objects.stepClasses()).action(sentence, objects);
    if (reader == null) {
      return action;
    }
    reader.accept(sentence);
    return () -> {};
  }
}
