package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.steps.ScenarioSteps.AMOUNT;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.measure.IntegerCache;
import org.pymemtck.kit.measure.Limit;
import org.pymemtck.kit.measure.Reading;
import org.pymemtck.kit.measure.Reuse;
import org.pymemtck.kit.measure.Shape;
import org.pymemtck.kit.text.InputException;

/** Limits and free lists, found by experiment with no statistics. */
@API(status = INTERNAL)
public final class ExperimentSteps {
  private static final String TUPLES = "tuples of size ";
  private static final String DICTS_OF = "dicts of ";
  private static final String DESPITE = "are not given to ";
  private static final String AS = "come back as ";
  private static final String UP_TO = "come back up to ";
  private static final String CONTAINERS =
      "(?:" + TUPLES + AMOUNT + "|" + DICTS_OF + "\\d{1,3} entr(?:y|ies)|dicts)";
  private static final int LARGEST_CONTAINER = 1000;

  private final World world;
  private @Nullable Reuse reuse;

  public ExperimentSteps(World world) {
    this.world = world;
  }

  /**
   * {@code the smallest shared integer}, {@code the largest shared integer}, {@code the size of the
   * largest kept tuple}, or how many {@code tuples of one size}, {@code dicts} or {@code keys
   * tables} are kept, as in {@code how many dicts are kept}.
   */
  @ParameterType(
      "the (?:smallest|largest) shared integer|the size of the largest kept tuple"
          + "|how many (?:tuples of one size|dicts|keys tables) are kept")
  public Limit measuredLimit(String text) {
    return switch (text) {
      case "the smallest shared integer" -> Limit.SMALLEST_CACHED_INTEGER;
      case "the largest shared integer" -> Limit.LARGEST_CACHED_INTEGER;
      case "the size of the largest kept tuple" -> Limit.LARGEST_RECYCLED_TUPLE;
      case "how many tuples of one size are kept" -> Limit.TUPLE_LIST_DEPTH;
      case "how many dicts are kept" -> Limit.DICT_LIST_DEPTH;
      default -> Limit.KEYS_LIST_DEPTH;
    };
  }

  /** {@code tuples of size 3}, {@code dicts}, which are empty, or {@code dicts of 50 entries}. */
  @ParameterType(CONTAINERS)
  public Shape tuplesOrDicts(String text) {
    if (!text.startsWith(TUPLES)) {
      return Shape.dict(text.equals("dicts") ? 0 : Integer.parseInt(text.replaceAll("\\D", "")));
    }
    int size = ScenarioSteps.amountIn(text.substring(TUPLES.length()), world).count();
    if (size < 1 || size > LARGEST_CONTAINER) {
      throw new InputException("this step takes tuples of 1 to " + LARGEST_CONTAINER + " items");
    }
    return Shape.tuple(size);
  }

  /**
   * {@code are kept} from the allocator, {@code come back last first}, {@code come back up to 8},
   * {@code come back as dicts of 1 entry}, or {@code are not given to tuples of size 5}.
   */
  @ParameterType(
      "are kept|come back last first|"
          + UP_TO
          + AMOUNT
          + "|(?:"
          + AS
          + "|"
          + DESPITE
          + ")"
          + CONTAINERS)
  public String fateOfReleased(String text) {
    return text;
  }

  /** Measures and records a limit. Turns collection off. */
  @Then("an experiment on {measuredLimit} gives {amount}")
  public void measured(Limit limit, Amount expected) {
    Reading found = limit.measure(this::integerCache, this::reuse);
    world.found(limit.setting(), found);
    Expect.that(
        found.is(expected.value()),
        expected.value() + " as the " + limit.setting() + expected.source(),
        found.text() + consequence(limit, found, expected.value()));
  }

  /** Follows their addresses. Turns collection off. */
  @Then("seen from outside, released {tuplesOrDicts} {fateOfReleased}")
  public void followed(Shape released, String fate) {
    if (fate.equals("are kept")) {
      Expect.that(reuse().isKept(released), "a free list that keeps " + released, "none");
    } else if (fate.startsWith(UP_TO)) {
      Amount depth = ScenarioSteps.amountIn(fate.substring(UP_TO.length()), world);
      Reading found = reuse().depth(released);
      String expected = depth.value() + " " + released + " to come back" + depth.source();
      Expect.that(found.is(depth.value()), expected, found.text());
    } else if (fate.startsWith(AS)) {
      handedOut(released, tuplesOrDicts(fate.substring(AS.length())));
    } else if (fate.startsWith(DESPITE)) {
      Shape other = tuplesOrDicts(fate.substring(DESPITE.length()));
      int kept = handedOut(released, released).size();
      int left = reuse().handedOutDespite(released, other).size();
      Expect.amount(left, kept, released + " to come back after " + other + " were made");
    } else {
      List<Integer> turns = handedOut(released, released);
      Expect.equal(
          turns,
          turns.stream().sorted(Comparator.reverseOrder()).toList(),
          "the order in which released " + released + " come back, counted from 0,");
    }
  }

  private List<Integer> handedOut(Shape released, Shape wanted) {
    List<Integer> turns = reuse().handedOut(released, wanted);
    Expect.that(!turns.isEmpty(), "a free list that hands released " + released + " out", "none");
    return turns;
  }

  private static String consequence(Limit limit, Reading found, long expected) {
    return limit == Limit.LARGEST_RECYCLED_TUPLE && found.exceeds(expected)
        ? ": a released tuple of " + (expected + 1) + " items is kept"
        : "";
  }

  private IntegerCache integerCache() {
    return new IntegerCache(world.session(), world.slots().fresh(IntegerCache.SLOTS));
  }

  private Reuse reuse() {
    if (reuse == null) {
      reuse = new Reuse(world.session(), world.slots().fresh(Reuse.SLOTS));
    }
    return reuse;
  }
}
