package org.pymemtck.kit.measure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pymemtck.kit.run.TracedSession;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;
import org.pymemtck.spi.Tracking;
import org.pymemtck.spi.UnsupportedException;
import org.pymemtck.spi.Wrappers;
import org.pymemtck.spi.Wrappers.Wrapping;

/** Finds an implementation's limits and behaviours by trying things. Each trial has a session. */
final class Experiments {
  private static final int DEEPEST_LIST = 1 << 15;

  /** Slots below this hold the parts of what an experiment makes. */
  private static final int FIRST = 4;

  private final TracedSession session;

  /** An experiment ran, and found what no value of its setting says. */
  static final class NoSuchValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoSuchValue(String found) {
      super(found);
    }
  }

  Experiments(TracedSession session) {
    this.session = session;
  }

  /** The experiment for each setting. One that cannot be made throws UnsupportedException. */
  static Map<String, Function<Experiments, Object>> all() {
    Map<String, Function<Experiments, Object>> all = new LinkedHashMap<>();
    for (Limit limit : Limit.values()) {
      all.put(limit.setting(), trial -> trial.limit(limit));
    }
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

  /** As the scenarios measure it. Where addresses cannot tell, the lists' lengths may. */
  private long limit(Limit limit) {
    Reading found;
    try {
      found =
          limit.measure(() -> new IntegerCache(session, FIRST), () -> new Reuse(session, FIRST));
    } catch (UnsupportedException outside) {
      found = fromLengths(limit, outside);
    }
    String text = found.text();
    return found.number().orElseThrow(() -> new NoSuchValue(text));
  }

  private Reading fromLengths(Limit limit, UnsupportedException outside) {
    int[] tuple = new int[Limit.TUPLE_SIZE];
    try {
      return switch (limit) {
        case SMALLEST_CACHED_INTEGER, LARGEST_CACHED_INTEGER -> throw outside;
        case LARGEST_RECYCLED_TUPLE -> largestRecycledTuple();
        case TUPLE_LIST_DEPTH ->
            depth(Kind.TUPLE, tuple, lists -> lists.tupleListLength(tuple.length));
        case DICT_LIST_DEPTH -> depth(Kind.DICT, new int[0], FreeLists::dictListLength);
        case KEYS_LIST_DEPTH -> depth(Kind.DICT, new int[] {0, 0}, FreeLists::keysListLength);
      };
    } catch (UnsupportedException inside) {
      throw outside;
    }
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

  private Reading largestRecycledTuple() {
    prepare();
    return Reuse.largestTuple(
        size -> kept(1, Kind.TUPLE, new int[size], lists -> lists.tupleListLength(size)) > 0);
  }

  private Reading depth(Kind kind, int[] items, ToIntFunction<FreeLists> length) {
    prepare();
    for (int count = 128; count <= DEEPEST_LIST; count *= 4) {
      int kept = kept(count, kind, items, length);
      if (kept < count) {
        return Reading.ofKept(kept);
      }
    }
    return Reading.noLimitAsFarAs(DEEPEST_LIST);
  }

  private int kept(int count, Kind kind, int[] items, ToIntFunction<FreeLists> length) {
    use(Containers.class).create(FIRST, count, kind, items);
    use(Identity.class).release(FIRST, count);
    return length.applyAsInt(use(FreeLists.class));
  }

  private int threshold(int generation) {
    return new Thresholds(session, FIRST)
        .of(generation)
        .orElseThrow(() -> new NoSuchValue("no such collection starting by itself"));
  }

  private int youngSurvivor() {
    prepare();
    use(Containers.class).create(FIRST, 1, Kind.INSTANCE, new int[0]);
    use(Generations.class).collect(0);
    int generation = use(Generations.class).generationOf(FIRST);
    if (generation < 1) {
      throw new NoSuchValue("that survivors do not move up");
    }
    return generation;
  }

  private String tupleUntracking() {
    prepare();
    use(Containers.class).create(1, 1, Kind.INSTANCE, new int[0]);
    use(Containers.class).create(2, 1, Kind.TUPLE, new int[] {1});
    if (!use(Tracking.class).isTracked(2)) {
      throw new NoSuchValue("that not even a tuple of an instance is tracked");
    }
    if (isTracked(Wrapping.TUPLE_FROM_LIST)) {
      use(Containers.class).create(FIRST, 1, Kind.TUPLE, new int[] {0});
      use(Collector.class).collectAll();
      if (use(Tracking.class).isTracked(FIRST)) {
        throw new NoSuchValue("that a tuple of strings is still tracked after a collection");
      }
      return "at a collection";
    }
    boolean sliced = !isTracked(Wrapping.TUPLE_SLICED);
    boolean concatenated = !isTracked(Wrapping.TUPLE_CONCATENATED);
    if (concatenated && !sliced) {
      throw new NoSuchValue("that a joined tuple is untracked and a slice is not");
    }
    return concatenated
        ? "when filled"
        : sliced ? "when filled in one go or sliced" : "when filled in one go";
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
