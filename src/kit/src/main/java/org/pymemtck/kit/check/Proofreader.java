package org.pymemtck.kit.check;

import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.run.StepObjects;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Tags;
import org.pymemtck.kit.steps.CompoundSteps;
import org.pymemtck.kit.steps.Phrasebook;
import org.pymemtck.kit.steps.ScenarioSteps;
import org.pymemtck.kit.steps.Slots;
import org.pymemtck.kit.steps.World;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** Reads each step of a scenario as a run would, and carries none out. */
final class Proofreader {
  private static final Pattern SUBJECT = Pattern.compile(ScenarioSteps.NAMES);
  private static final Pattern NO_OBJECTS =
      Pattern.compile(ScenarioSteps.NAME + " (?:is|are) (?:the )?0+ ");
  private static final Pattern PYTHON_CHECK = Pattern.compile("\\b(?:assert|raise)\\b");

  /** Reading a step asks nothing of a runtime. */
  private static final Implementation NOTHING =
      new Implementation() {
        @Override
        public Descriptor describe() {
          return new Descriptor("nothing", "", "");
        }

        @Override
        public Session open(Mode mode) {
          throw new UnsupportedException("steps are only being read");
        }
      };

  private final StepObjects objects = new StepObjects();
  private final Phrasebook phrasebook;
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> empty = new HashSet<>();
  private boolean checks;

  private Proofreader(Set<Class<?>> stepClasses) {
    phrasebook = Phrasebook.of(stepClasses);
    stepClasses.forEach(objects::addClass);
    objects.start();
    objects.getInstance(CompoundSteps.class).onlyShowStepsTo(this::read);
  }

  static List<Slip> slips(ScenarioSpec scenario, Set<Class<?>> stepClasses, Profile profile) {
    ActiveRun run = ActiveRun.begin(NOTHING, profile);
    try (run) {
      return new Proofreader(stepClasses).slips(scenario);
    }
  }

  private List<Slip> slips(ScenarioSpec scenario) {
    List<Slip> slips = new ArrayList<>();
    for (ScenarioSpec.Step step : scenario.steps()) {
      try {
        if (!scenario.triedOnHolders() && step.text().contains(ScenarioSpec.HOLDER)) {
          throw new InputException(
              "only a scenario tagged %s or %s has a %s"
                  .formatted(Tags.EACH_HOLDER, Tags.EACH_OPERATION, ScenarioSpec.HOLDER));
        }
        read(step);
      } catch (InputException | CucumberExpressionException e) {
        slips.add(new Slip(step.line(), String.valueOf(e.getMessage())));
      }
      mentioned.addAll(ScenarioSteps.namesIn(step.text()));
    }
    if (scenario.steps().isEmpty()) {
      slips.add(new Slip(scenario.line(), "this scenario has no step"));
    } else if (slips.isEmpty() && !checks) {
      slips.add(
          new Slip(scenario.line(), "no step of this scenario checks anything, so it cannot fail"));
    }
    return slips;
  }

  private void read(ScenarioSpec.Step step) {
    Phrasebook.Match match = phrasebook.match(step.phrase());
    String docString = step.docString();
    String needed =
        match
            .block()
            .map(type -> type == String.class ? "a doc string" : "a table")
            .orElse("nothing");
    String given =
        docString != null ? "a doc string" : step.table().isEmpty() ? "nothing" : "a table";
    if (!needed.equals(given)) {
      throw new InputException("this step takes " + needed + " below it, and has " + given);
    }
    checks |= docString != null && PYTHON_CHECK.matcher(docString).find();
    if (match.definition().getDeclaringClass() == CompoundSteps.class && !step.table().isEmpty()) {
      match.run(objects, DataTable.create(step.table()));
    } else {
      read(step.phrase());
    }
  }

  private void read(String sentence) {
    Phrasebook.Match match = phrasebook.match(sentence);
    List<Object> values = values(match);
    List<String> names = ScenarioSteps.namesIn(sentence);
    if (match.definition().getDeclaringClass() == CompoundSteps.class) {
      objects
          .getInstance(CompoundSteps.class)
          .action(String.valueOf(values.get(values.size() - 1)))
          .run();
    }
    if (match.definition().isAnnotationPresent(Then.class)) {
      checks = true;
      requireObjects(sentence);
    } else if (NO_OBJECTS.matcher(sentence).lookingAt()) {
      empty.add(names.get(0));
    } else if (SUBJECT.matcher(sentence).lookingAt()) {
      empty.remove(names.get(0));
    }
    mentioned.addAll(names);
  }

  private List<Object> values(Phrasebook.Match match) {
    try {
      return match.values(objects);
    } catch (World.MissingStepException e) {
      // The earlier steps have only been read, so the run will tell.
      return List.of();
    }
  }

  /** The names that a check begins with must stand for something. */
  private void requireObjects(String check) {
    Matcher subject = SUBJECT.matcher(check);
    for (String name : ScenarioSteps.namesIn(subject.lookingAt() ? subject.group() : "")) {
      if (empty.contains(name)) {
        throw Slots.standsForNothing(name);
      }
      if (!mentioned.contains(name)) {
        throw new InputException(
            "no object is held as \"" + name + "\" here." + Spelling.suggest(name, mentioned));
      }
    }
  }
}
