package org.pymemtck.adapter.doctor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pymemtck.remote.ImplementationException;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.UnsupportedException;

/** Fills slots with objects that can be known again: integers by value, or others by address. */
final class Marks {
  private static final int FIRST_VALUE = 1_000_000;

  private final Examination adapter;
  private final Map<Integer, Predicate<Visit>> tests = new HashMap<>();

  Marks(Examination adapter) {
    this.adapter = adapter;
  }

  void put(Visit visit, int... slots) {
    for (int slot : slots) {
      tests.put(
          slot,
          Visit.firstSupported(List.of(() -> byValue(visit, slot), () -> byAddress(visit, slot))));
    }
  }

  private static Predicate<Visit> byValue(Visit visit, int slot) {
    visit.integer(slot, FIRST_VALUE + slot);
    long value;
    try {
      value = visit.use(Scalars.class).integerValue(slot);
    } catch (UnsupportedException e) {
      visit.identity().release(slot, 1);
      throw e;
    }
    return later -> later.use(Scalars.class).integerValue(slot) == value;
  }

  private static Predicate<Visit> byAddress(Visit visit, int slot) {
    visit.createMutable(slot, 1);
    long address = visit.use(Allocator.class).address(slot);
    return later -> later.use(Allocator.class).address(slot) == address;
  }

  /** Whether a slot that should be full still has its object. */
  boolean isIn(Visit visit, int slot) {
    return Objects.requireNonNull(tests.get(slot)).test(visit);
  }

  /**
   * Whether slots that should be empty all still have their objects. No scenario reads an empty
   * slot, so a sound adapter may answer anything here, or crash. It takes two slots to rule out a
   * lucky answer.
   */
  boolean lingerIn(Visit visit, int slot, int other) {
    adapter.spoil();
    try {
      return IntStream.of(slot, other).allMatch(each -> isIn(visit, each));
    } catch (ImplementationException | RefusedException | UnsupportedException e) {
      return false;
    }
  }
}
