package org.pymemtck.kit.measure;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.measure.Turnover.ELSEWHERE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.TracedSession;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.UnsupportedException;

/**
 * Finds free lists by addresses alone. Objects are released, {@link Rivals} take the blocks that
 * went back to the allocator, and whatever then comes back at an old address was kept in a list.
 *
 * <p>Where addresses cannot tell, each experiment throws {@link UnsupportedException}.
 */
@API(status = INTERNAL)
public final class Reuse {
  /** How many objects are released where any few will do. */
  static final int FEW = 16;

  /** Objects of a type with a list reach the allocator only once they have drained that list. */
  static final int DRAINING = 4096;

  private static final String CONTROL_FAILED = "the ids of a type with no free list come back too";
  private static final int LARGEST_TUPLE = 256;
  private static final int DEEPEST = 8192;
  private static final int FEWEST_RIVALS = 256;
  private static final int MOST_RIVALS = 2048;

  /** How many empty slots in a row the experiments need. They leave them empty. */
  public static final int SLOTS =
      3 * DEEPEST + DRAINING + Rivals.MOST_SHAPES * (MOST_RIVALS + 2 * Turnover.SECOND_WAVE);

  private final TracedSession session;
  private final int firstSlot;
  private final Map<Shape, Method> methods = new HashMap<>();

  /** A way to see a subject's list that has passed its control. */
  private record Method(Rivals rivals, int count, boolean collects) {}

  /** Turns automatic collection off where that can be done, since a collection may empty lists. */
  public Reuse(TracedSession session, int firstSlot) {
    this.session = session;
    this.firstSlot = firstSlot;
    ifOffered(() -> session.capability(Generations.class).setAutomatic(false));
  }

  /** The most that the list for a subject keeps. */
  public Reading depth(Shape subject) {
    Method method = methodFor(subject);
    for (int count = 2 * FEW; count <= DEEPEST; count *= 4) {
      int kept = comeBack(subject, subject, count, method.count()).size();
      if (kept < count) {
        int depth = exactly(subject, kept);
        if (depth == 0 && isWithheld(subject)) {
          throw new UnsupportedException(subject + " are kept, and never handed out again");
        }
        return Reading.ofKept(depth);
      }
    }
    if (!method.rivals().areTwins()) {
      throw new UnsupportedException("no other type was seen to use blocks of this size");
    }
    return Reading.noLimitAsFarAs(DEEPEST);
  }

  /** The most that the list of keys tables keeps. */
  public Reading keysDepth() {
    return new KeysReuse(session, firstSlot, methodFor(Shape.dict(0)).collects()).depth();
  }

  /** The largest size of tuple that has a list, given that all smaller sizes have one. */
  public Reading largestTuple() {
    return largestTuple(size -> isKept(Shape.tuple(size)));
  }

  static Reading largestTuple(IntPredicate isKept) {
    OptionalInt tooLarge = Search.smallest(0, LARGEST_TUPLE, isKept.negate());
    return tooLarge.isPresent()
        ? Reading.ofKept(tooLarge.getAsInt() - 1)
        : Reading.noLimitAsFarAs(LARGEST_TUPLE);
  }

  /** Whether released ones are kept from the allocator, be they handed out again or not. */
  public boolean isKept(Shape subject) {
    return !handedOut(subject, subject).isEmpty() || isWithheld(subject);
  }

  /**
   * Releases a few objects, and asks for as many of the same kind.
   *
   * @return those that the list hands out again, in that order, each by its turn of release
   */
  public List<Integer> handedOut(Shape released, Shape subject) {
    return settled(subject, rivals -> comeBack(released, subject, FEW, rivals));
  }

  /** As {@link #handedOut}, where thousands of objects of another shape are asked for first. */
  public List<Integer> handedOutDespite(Shape subject, Shape other) {
    return settled(
        subject,
        rivals -> comeBack(subject, subject, FEW, rivals, round -> round.make(other, DRAINING)));
  }

  /** Where far more were released than the list keeps, the rivals may have left some blocks. */
  private int exactly(Shape subject, int atMost) {
    int count = atMost + FEW;
    int kept = comeBack(subject, subject, count, methodFor(subject).count()).size();
    return kept + FEW < atMost
        ? exactly(subject, kept)
        : settled(subject, rivals -> comeBack(subject, subject, count, rivals)).size();
  }

  /** Too few rivals leave blocks that pass for kept ones, so their number grows while it tells. */
  private List<Integer> settled(Shape subject, IntFunction<List<Integer>> round) {
    int before = -1;
    for (int rivals = methodFor(subject).count(); rivals <= MOST_RIVALS; rivals *= 2) {
      List<Integer> kept = round.apply(rivals);
      if (kept.size() == before) {
        return kept;
      }
      before = kept.size();
    }
    throw new UnsupportedException("the number of addresses that come back does not settle");
  }

  private List<Integer> comeBack(Shape released, Shape subject, int count, int rivals) {
    return comeBack(released, subject, count, rivals, round -> {});
  }

  /** The turns of the released objects that come back, as far as the first new address. */
  private List<Integer> comeBack(
      Shape released, Shape subject, int count, int rivals, Consumer<Turnover> meanwhile) {
    Method method = methodFor(subject);
    return after(
        released,
        count,
        method.collects(),
        round -> {
          round.hold(method.rivals().shapes(), rivals);
          meanwhile.accept(round);
          return round.ask(subject, count).stream().takeWhile(turn -> turn != ELSEWHERE).toList();
        });
  }

  /** A list that hands nothing out still shows: the first to be released never reaches a twin. */
  private boolean isWithheld(Shape subject) {
    Method method = methodFor(subject);
    // A tracing collector may keep any one object for a while, which says nothing of lists.
    return method.rivals().areTwins()
        && !method.collects()
        && IntStream.of(FEWEST_RIVALS, DEEPEST)
            .noneMatch(
                count -> {
                  // Such a list is full by now, unless a collection empties it.
                  ifOffered(() -> session.capability(Collector.class).collectAll());
                  return after(
                      subject,
                      FEW,
                      false,
                      round -> round.takenBy(method.rivals().control(), count).contains(0));
                });
  }

  private Method methodFor(Shape subject) {
    return methods.computeIfAbsent(subject, this::controlled);
  }

  private Method controlled(Shape subject) {
    if (reach(subject).isEmpty() && !anyTwinComesBack(subject)) {
      return afterCollections(subject, Rivals.lists(subject));
    }
    UnsupportedException obstacle = null;
    int draining = DRAINING;
    for (Rivals rivals : Rivals.candidatesFor(subject)) {
      try {
        OptionalInt reach = reach(rivals.control());
        for (int count : List.of(FEWEST_RIVALS, MOST_RIVALS / 2)) {
          Method method = new Method(rivals, count, false);
          int takers = count + (rivals.areTwins() ? draining : 0);
          if (reach.isPresent() && passesControl(method, takers, reach.getAsInt())) {
            return method;
          }
          // A list with no limit has just kept all of those takers.
          draining = takers + FEWEST_RIVALS;
        }
      } catch (UnsupportedException lack) {
        obstacle = obstacle == null ? lack : obstacle;
      }
    }
    throw obstacle == null ? new UnsupportedException(CONTROL_FAILED) : obstacle;
  }

  /** Tells a list that hands nothing out from a runtime in which releasing frees nothing yet. */
  private boolean anyTwinComesBack(Shape subject) {
    try {
      return reach(Rivals.candidatesFor(subject).get(0).control()).isPresent();
    } catch (UnsupportedException e) {
      return false;
    }
  }

  /** A collector's freed blocks come up in no fixed order, so only the very first is telling. */
  private Method afterCollections(Shape subject, Rivals lists) {
    for (Shape shape : List.of(subject, lists.control())) {
      if (after(shape, DRAINING, true, round -> areAllNew(round.ask(shape, DRAINING)))) {
        throw new UnsupportedException("no freed object's id was seen to come back");
      }
    }
    for (int count = FEWEST_RIVALS; count < MOST_RIVALS; count *= 2) {
      Method method = new Method(lists, count, true);
      if (passesControl(method, count, 1)) {
        return method;
      }
    }
    throw new UnsupportedException(CONTROL_FAILED);
  }

  private boolean passesControl(Method method, int takers, int asked) {
    Rivals rivals = method.rivals();
    return after(
        rivals.control(),
        FEW,
        method.collects(),
        round -> {
          round.hold(rivals.takersOfControl(), takers);
          return areAllNew(round.ask(rivals.control(), asked));
        });
  }

  /** How many objects must be asked for before an old address comes back, with no rivals. */
  private OptionalInt reach(Shape shape) {
    return IntStream.of(FEW, FEWEST_RIVALS, DRAINING)
        .filter(count -> !after(shape, FEW, false, round -> areAllNew(round.ask(shape, count))))
        .findFirst();
  }

  private <T> T after(Shape released, int count, boolean collects, Function<Turnover, T> look) {
    try (Turnover round = new Turnover(session, firstSlot, collects)) {
      round.release(released, count);
      return look.apply(round);
    }
  }

  private static boolean areAllNew(List<Integer> turns) {
    return turns.stream().allMatch(turn -> turn == ELSEWHERE);
  }

  private static void ifOffered(Runnable operation) {
    try {
      operation.run();
    } catch (UnsupportedException e) {
      // It only spares the experiment a disturbance.
    }
  }
}
