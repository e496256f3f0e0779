package org.pymemtck.kit.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.pymemtck.kit.run.TracedSession;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.UnsupportedException;

/**
 * One round of releasing some objects, making others, and seeing which addresses come back. A
 * released object is known by its turn, counted from 0. Closing the round empties its slots.
 */
final class Turnover implements AutoCloseable {
  /** In place of a turn, an address that no released object had. */
  static final int ELSEWHERE = -1;

  /** How many objects {@link #flood} makes besides those that it is asked for. */
  static final int SECOND_WAVE = 64;

  private static final int DECOYS = 8;

  private final TracedSession session;
  private final int firstSlot;
  private final boolean collects;
  private final Map<String, Integer> parts = new HashMap<>();
  private final Map<Long, Integer> turns = new HashMap<>();
  private int nextSlot;

  /** A round that {@code collects} suits a runtime in which releasing frees nothing at once. */
  Turnover(TracedSession session, int firstSlot, boolean collects) {
    this.collects = collects;
    this.session = session;
    this.firstSlot = firstSlot;
    this.nextSlot = firstSlot;
  }

  /**
   * Makes twice as many objects, and releases every second one. Those that stay keep an allocator
   * from joining the freed blocks, or from giving their page to blocks of another size.
   */
  void release(Shape shape, int count) {
    collectIfNeeded();
    releaseHalf(make(shape, 2 * count), count);
  }

  /** Releases every second one of twice so many objects, which were made from this slot on. */
  void releaseHalf(int first, int count) {
    // The last made go first, since the first may have filled gaps beside other free blocks.
    List<Integer> slots = everySecond(first + 2 * (count - 1), count);
    List<Long> addresses = addresses(slots);
    IntStream.range(0, count).forEach(turn -> turns.put(addresses.get(turn), turn));
    drop(slots);
    collectIfNeeded();
  }

  /** Floods with each shape. Some collectors give a new object its lasting place only later. */
  void hold(List<Shape> shapes, int count) {
    int each = collects ? count / 2 : count;
    shapes.forEach(shape -> flood(shape, each));
    if (collects) {
      collectIfNeeded();
      // That has freed the blocks that temporaries took, which would pass for kept ones.
      shapes.forEach(shape -> flood(shape, each));
    }
  }

  /**
   * Makes and holds objects, so as to take every freed block of their size. A temporary of the
   * runtime's own may sit in one meanwhile, so a second wave follows, with decoys for temporaries.
   *
   * @return the slots that hold them
   */
  private List<Integer> flood(Shape shape, int count) {
    int first = make(shape, count);
    // From the middle, where pools are full: an allocator turns to such a pool first.
    List<Integer> decoys = everySecond(first + count / 2 + 2 * DECOYS, DECOYS);
    drop(decoys);
    make(shape, SECOND_WAVE);
    return IntStream.range(first, nextSlot).filter(slot -> !decoys.contains(slot)).boxed().toList();
  }

  /** Makes objects, and gives for each the turn of the released one whose address it has. */
  List<Integer> ask(Shape shape, int count) {
    return turnsAt(make(shape, count), count);
  }

  /** The same for objects that were made before. */
  List<Integer> turnsAt(int slot, int count) {
    return turnsAt(IntStream.range(slot, slot + count).boxed().toList());
  }

  /** The turns of the released objects whose addresses a {@link #flood} takes. */
  Set<Integer> takenBy(Shape shape, int count) {
    return new TreeSet<>(turnsAt(flood(shape, count)));
  }

  /** Makes and holds objects, and gives the first of their slots. */
  int make(Shape shape, int count) {
    int[] items = itemsOf(shape);
    int first = nextSlot;
    nextSlot += count;
    session.capability(Containers.class).create(first, count, shape.kind(), items);
    return first;
  }

  void drop(int slot, int count) {
    session.capability(Identity.class).release(slot, count);
  }

  private void drop(List<Integer> slots) {
    session.sweep(
        slots,
        slot -> {
          drop(slot, 1);
          return slot;
        },
        (slot, unused) -> {});
  }

  /** Slots from this one downwards. */
  private static List<Integer> everySecond(int highest, int count) {
    return IntStream.range(0, count).mapToObj(each -> highest - 2 * each).toList();
  }

  @Override
  public void close() {
    drop(firstSlot, nextSlot - firstSlot);
  }

  private void collectIfNeeded() {
    if (collects) {
      session.capability(Collector.class).collectAll();
    }
  }

  private int[] itemsOf(Shape shape) {
    boolean isDict = shape.kind() == Kind.DICT;
    int[] items = new int[isDict ? 2 * shape.size() : shape.size()];
    Scalars scalars = session.capability(Scalars.class);
    Arrays.setAll(
        items,
        index ->
            isDict && index % 2 == 0
                ? part("key_" + index, slot -> scalars.string(slot, "key_" + index))
                : part("item", slot -> scalars.integer(slot, 0, IntegerWay.PARSE)));
    return items;
  }

  /** The slot of an item or key, which is made when it is first needed. */
  private int part(String name, IntConsumer make) {
    return parts.computeIfAbsent(
        name,
        unused -> {
          make.accept(nextSlot);
          return nextSlot++;
        });
  }

  private List<Integer> turnsAt(List<Integer> slots) {
    return addresses(slots).stream().map(each -> turns.getOrDefault(each, ELSEWHERE)).toList();
  }

  private List<Long> addresses(List<Integer> slots) {
    List<Long> addresses = new ArrayList<>();
    Allocator allocator = session.capability(Allocator.class);
    session.sweep(slots, allocator::address, (slot, address) -> addresses.add(address));
    if (Set.copyOf(addresses).size() < addresses.size()) {
      throw new UnsupportedException("two live objects have one id, so an id is no address");
    }
    return addresses;
  }
}
