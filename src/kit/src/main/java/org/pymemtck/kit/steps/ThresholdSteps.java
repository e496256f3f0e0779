package org.pymemtck.kit.steps;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.measure.Reading;
import org.pymemtck.kit.measure.Thresholds;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Generations;

/** Thresholds, counts, and the collections that they start. */
@API(status = INTERNAL)
public final class ThresholdSteps {
  public static final String AFRESH =
      "the collector starts afresh with thresholds {amount}, {amount} and {amount}";
  public static final String READ = "the {countsOrThresholds} read {amount}, {amount} and {amount}";

  private final World world;
  private long @Nullable [] collectionsAtTheStart;

  private @Nullable Thresholds experiments;

  public ThresholdSteps(World world) {
    this.world = world;
  }

  /** {@code counts} or {@code thresholds}. */
  @ParameterType("counts|thresholds")
  public String countsOrThresholds(String word) {
    return word;
  }

  /** Sets them, and zeroes all counts by a full collection. */
  @Given(AFRESH)
  public void afresh(Amount young, Amount middle, Amount old) {
    generations().setThresholds(new long[] {young.count(), middle.count(), old.count()});
    generations().collect(2);
    collectionsAtTheStart = generations().collectionsRun();
  }

  /** As {@code gc.get_count()} or {@code gc.get_threshold()}. */
  @Then(READ)
  public void read(String which, Amount young, Amount middle, Amount old) {
    if (which.equals("counts")) {
      expect("the generations' counts", generations().generationCounts(), young, middle, old);
    } else {
      long[] shown = generations().thresholds();
      world.found(Thresholds.SHOWN, Reading.inWords(slashed(shown)));
      expect("the thresholds", shown, young, middle, old);
    }
  }

  /** Counts each by its oldest generation, since the fresh start. */
  @Then("the generations have had {amount}, {amount} and {amount} collections")
  public void collections(Amount young, Amount middle, Amount old) {
    long[] start = World.earlier(collectionsAtTheStart, "let the collector start afresh");
    long[] now = generations().collectionsRun();
    expect(
        "the collections of each generation",
        IntStream.range(0, now.length).mapToLong(each -> now[each] - start[each]).toArray(),
        young,
        middle,
        old);
  }

  /** An experiment, which leaves automatic collection on. */
  @Then("generation {int} is first collected when its count passes {amount}")
  public void measured(int generation, Amount threshold) {
    if (generation < 0 || generation >= Generations.PERMANENT) {
      throw new InputException("there is no generation " + generation);
    }
    if (experiments == null) {
      experiments = new Thresholds(world.session(), world.slots().fresh(Thresholds.SLOTS));
    }
    OptionalInt found = experiments.of(generation);
    world.found(
        "generation " + generation + " threshold",
        found.isPresent() ? Reading.of(found.getAsInt()) : Thresholds.noCollection(generation));
    String what = "as the highest count that starts no collection of generation " + generation;
    Expect.that(
        found.isPresent(),
        threshold.value() + " " + what + threshold.source(),
        "that none starts within the search");
    Expect.amount(found.getAsInt(), threshold, what);
  }

  private static void expect(String what, long[] found, Amount... expected) {
    long[] values = Arrays.stream(expected).mapToLong(Amount::value).toArray();
    Expect.that(
        Arrays.equals(found, values),
        what + " to be " + slashed(values) + expected[0].source(),
        slashed(found));
  }

  private static String slashed(long[] numbers) {
    return Arrays.stream(numbers).mapToObj(Long::toString).collect(joining("/"));
  }

  private Generations generations() {
    return world.use(Generations.class);
  }
}
