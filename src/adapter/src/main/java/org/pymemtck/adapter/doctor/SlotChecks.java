package org.pymemtck.adapter.doctor;

import static org.pymemtck.adapter.doctor.Check.require;

import java.util.List;
import java.util.stream.IntStream;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Liveness;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Session;

/** That slots behave as variables do. */
final class SlotChecks {
  private static final String OWNING = "A full slot owns one reference to its object.";
  private static final String RELEASING =
      "release empties `count` slots from `slot` on, drops their references, and passes over"
          + " those that are empty.";

  private SlotChecks() {}

  static List<Check> all() {
    return List.of(
        new Check(
            Topic.SLOTS,
            "Keep the slots from 0 to %d apart.".formatted(Session.SLOTS - 1),
            SlotChecks::farApart),
        new Check(
            Topic.SLOTS, RELEASING, adapter -> adapter.inSession(SlotChecks::releasingNothing)),
        new Check(Topic.SLOTS, RELEASING, SlotChecks::releasingARow),
        new Check(
            Topic.SLOTS,
            "create makes `count` objects, one for each slot from `slot` on, and same compares"
                + " objects as Python's `is` does.",
            adapter -> adapter.inSession(SlotChecks::distinctObjects)),
        new Check(
            Topic.SLOTS,
            "copy puts the very object of `source` into `slot`.",
            adapter -> adapter.inSession(SlotChecks::copying)),
        new Check(Topic.SLOTS, OWNING, adapter -> adapter.inSession(SlotChecks::counting)),
        new Check(Topic.SLOTS, OWNING, adapter -> adapter.inSession(SlotChecks::keepingAlive)),
        new Check(
            Topic.SLOTS,
            "A number on the wire has up to 64 bits. Decline an integer that the runtime cannot hold.",
            adapter -> adapter.inSession(SlotChecks::wideIntegers)));
  }

  /** A table that is too short shows at a power of two, or at the end. */
  private static void farApart(Examination adapter) {
    int[] slots =
        IntStream.concat(
                IntStream.of(0, Session.SLOTS - 1),
                IntStream.iterate(1, slot -> slot < Session.SLOTS, slot -> 2 * slot))
            .sorted()
            .toArray();
    adapter.inSession(
        visit -> {
          Marks marks = new Marks(adapter);
          marks.put(visit, slots);
          for (int slot : slots) {
            require(marks.isIn(visit, slot), "slot " + slot + " changed when others were filled");
          }
        });
  }

  private static void releasingNothing(Visit visit) {
    visit.identity().release(0, 3);
    visit.identity().release(Session.SLOTS - 1, 1);
  }

  private static void releasingARow(Examination adapter) {
    adapter.inSession(
        visit -> {
          Marks marks = new Marks(adapter);
          marks.put(visit, 3, 4, 5, 6, 7, 8);
          visit.identity().release(4, 4);
          require(
              marks.isIn(visit, 3) && marks.isIn(visit, 8),
              "releasing slots 4 to 7 changed a slot beside them");
          require(
              !marks.lingerIn(visit, 6, 7),
              "slots 6 and 7 are full after slots 4 to 7 were released");
        });
  }

  private static void distinctObjects(Visit visit) {
    visit.createMutable(0, 1);
    visit.createMutable(1, 1);
    require(visit.identity().same(0, 0), "same says that an object is not itself");
    require(!visit.identity().same(0, 1), "same says that two new, equal objects are one");
    visit.createMutable(2, 3);
    require(
        !visit.identity().same(2, 3) && !visit.identity().same(3, 4),
        "after create with a count of 3, the three slots do not hold three objects");
  }

  private static void copying(Visit visit) {
    visit.createMutable(0, 1);
    visit.identity().copy(1, 0);
    require(visit.identity().same(0, 1), "same says that a copied reference is to another object");
  }

  private static void counting(Visit visit) {
    visit.createMutable(0, 1);
    long alone = visit.referenceCount(0);
    IntStream.of(1, 2, 3).forEach(slot -> visit.identity().copy(slot, 0));
    long added = visit.referenceCount(0) - alone;
    require(added == 3, "3 copies added " + added + " to the reference count");
    visit.identity().release(1, 3);
    long left = visit.referenceCount(0) - alone;
    require(left == 0, "after 3 copies were released, the reference count is off by " + left);
  }

  private static void keepingAlive(Visit visit) {
    visit.create(0, 1, Kind.INSTANCE);
    visit.use(Liveness.class).watch(0, 0);
    visit.identity().copy(1, 0);
    visit.identity().release(0, 1);
    visit.collectIfPossible();
    require(visit.use(Liveness.class).isAlive(0), "an object died while a copy was in slot 1");
  }

  private static void wideIntegers(Visit visit) {
    long value = -(1L << 52) - 1;
    visit.integer(0, value);
    long found = visit.use(Scalars.class).integerValue(0);
    require(found == value, "the integer %d came back as %d".formatted(value, found));
  }
}
