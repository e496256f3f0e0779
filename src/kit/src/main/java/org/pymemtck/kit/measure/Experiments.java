package org.pymemtck.kit.measure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.Tracking;
import org.pymemtck.spi.UnsupportedException;
import org.pymemtck.spi.Wrappers;
import org.pymemtck.spi.Wrappers.Wrapping;

/** Finds an implementation's limits and behaviours by trying things. Each trial has a session. */
final class Experiments {
  private static final int FARTHEST_INTEGER = 1 << 20;
  private static final int LARGEST_TUPLE = 256;
  private static final int DEEPEST_LIST = 1 << 15;

  /** Slots below this hold the parts of what an experiment makes. */
  private static final int FIRST = 4;

  private final Session session;

  Experiments(Session session) {
    this.session = session;
  }

  /** The experiment for each setting. One that finds no answer throws UnsupportedException. */
  static Map<String, Function<Experiments, Object>> all() {
    Map<String, Function<Experiments, Object>> all = new LinkedHashMap<>();
    all.put("smallest cached integer", trial -> trial.endOfCache(-1));
    all.put("largest cached integer", trial -> trial.endOfCache(1));
    all.put("largest recycled tuple", Experiments::largestRecycledTuple);
    all.put(
        "tuple list depth",
        trial ->
            trial.depth(Kind.TUPLE, new int[] {0, 0, 0, 0, 0}, lists -> lists.tupleListLength(5)));
    all.put(
        "dict list depth", trial -> trial.depth(Kind.DICT, new int[0], FreeLists::dictListLength));
    all.put(
        "keys list depth",
        trial -> trial.depth(Kind.DICT, new int[] {0, 0}, FreeLists::keysListLength));
    IntStream.range(0, 3)
        .forEach(
            generation ->
                all.put(
                    "generation " + generation + " threshold",
                    trial -> trial.threshold(generation)));
    all.put("generation of a young survivor", Experiments::youngSurvivor);
    all.put("empty frozenset", Experiments::emptyFrozenset);
    all.put("tuple untracking", Experiments::tupleUntracking);
    return all;
  }

  private int endOfCache(int direction) {
    if (!isCached(0)) {
      throw new UnsupportedException("not even 0 is cached");
    }
    int firstOutside =
        Search.smallest(0, FARTHEST_INTEGER, distance -> !isCached(direction * distance))
            .orElseThrow(
                () ->
                    new UnsupportedException(
                        "equal integers are one object as far as " + direction * FARTHEST_INTEGER));
    return direction * (firstOutside - 1);
  }

  private boolean isCached(int value) {
    return isShared(slot -> use(Scalars.class).integer(slot, value, IntegerWay.PARSE));
  }

  private String emptyFrozenset() {
    return isShared(
            slot ->
                use(Scalars.class)
                    .singleton(slot, Singleton.EMPTY_FROZENSET, SingletonWay.COMPUTED))
        ? "shared"
        : "fresh";
  }

  private boolean isShared(IntConsumer make) {
    make.accept(0);
    make.accept(1);
    boolean same = use(Identity.class).same(0, 1);
    use(Identity.class).release(0, 2);
    return same;
  }

  private int largestRecycledTuple() {
    prepare();
    return Search.smallest(
                0,
                LARGEST_TUPLE,
                size ->
                    kept(1, Kind.TUPLE, new int[size], lists -> lists.tupleListLength(size)) == 0)
            .orElseThrow(
                () ->
                    new UnsupportedException("even tuples of " + LARGEST_TUPLE + " items are kept"))
        - 1;
  }

  private int depth(Kind kind, int[] items, ToIntFunction<FreeLists> length) {
    prepare();
    for (int count = 128; count <= DEEPEST_LIST; count *= 4) {
      int kept = kept(count, kind, items, length);
      if (kept < count) {
        return kept;
      }
    }
    throw new UnsupportedException("the list keeps all of " + DEEPEST_LIST);
  }

  private int kept(int count, Kind kind, int[] items, ToIntFunction<FreeLists> length) {
    use(Containers.class).create(FIRST, count, kind, items);
    use(Identity.class).release(FIRST, count);
    return length.applyAsInt(use(FreeLists.class));
  }

  private int threshold(int generation) {
    return new Thresholds(session, FIRST)
        .of(generation)
        .orElseThrow(() -> new UnsupportedException("no such collection was seen to start"));
  }

  private int youngSurvivor() {
    prepare();
    use(Containers.class).create(FIRST, 1, Kind.INSTANCE, new int[0]);
    use(Generations.class).collect(0);
    int generation = use(Generations.class).generationOf(FIRST);
    if (generation < 1) {
      throw new UnsupportedException("survivors do not move up");
    }
    return generation;
  }

  private String tupleUntracking() {
    prepare();
    if (isTracked(Wrapping.TUPLE_FROM_LIST)) {
      return "at a collection";
    }
    if (isTracked(Wrapping.TUPLE_SLICED)) {
      return "when filled in one go";
    }
    return isTracked(Wrapping.TUPLE_CONCATENATED)
        ? "when filled in one go or sliced"
        : "when filled";
  }

  private boolean isTracked(Wrapping how) {
    use(Wrappers.class).wrap(FIRST, how, 4, 0, 0);
    boolean tracked = use(Tracking.class).isTracked(FIRST);
    use(Identity.class).release(FIRST, 1);
    return tracked;
  }

  /** Keeps collections out of the way, and puts a string into slot 0 to fill containers with. */
  private void prepare() {
    use(Generations.class).setAutomatic(false);
    use(Scalars.class).string(0, "item");
  }

  private <T extends Capability> T use(Class<T> capability) {
    return session.capability(capability);
  }
}
