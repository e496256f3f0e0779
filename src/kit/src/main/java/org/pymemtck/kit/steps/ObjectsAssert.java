package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.apiguardian.api.API;
import org.assertj.core.api.AbstractAssert;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Layout;
import org.pymemtck.spi.ReferenceCounts;
import org.pymemtck.spi.Tracking;

/** Assertions on objects that a scenario holds. A failure names the first object that is wrong. */
@API(status = INTERNAL)
public final class ObjectsAssert extends AbstractAssert<ObjectsAssert, List<Slots.Member>> {
  private final World world;

  ObjectsAssert(List<Slots.Member> objects, World world) {
    super(objects, ObjectsAssert.class);
    this.world = world;
  }

  /** Each has this reference count. */
  public void haveReferences(Amount count) {
    have(count, "reference(s) to ", counts()::referenceCount);
  }

  /** Each dict, tuple or list has this length. */
  public void haveEntries(Amount count) {
    have(count, "entries in ", world.use(Containers.class)::length);
  }

  /** Each has this many words of its block before its address. */
  public void haveWordsBefore(Amount words) {
    Layout layout = world.use(Layout.class);
    have(Amount.of(words.value() * layout.wordSize()), "bytes before ", layout::prefixSize);
  }

  /** The collector knows of each, or of none. */
  public void areTracked(boolean expected) {
    Tracking tracking = world.use(Tracking.class);
    world.sweep(
        actual,
        each -> tracking.isTracked(each.slot()),
        (each, tracked) -> Expect.either(tracked, expected, each.label(), "tracked", "untracked"));
  }

  /** Each is in this generation, or each is outside it. */
  public void areIn(Amount generation, boolean expected) {
    for (Slots.Member each : actual) {
      int found = world.use(Generations.class).generationOf(each.slot());
      Expect.that(
          (found == generation.value()) == expected,
          each.label()
              + (expected ? " in " : " outside ")
              + describe(generation.value())
              + generation.source(),
          "it in " + describe(found));
    }
  }

  /** Taking and dropping a reference leaves each count as it is, or moves each. */
  public void haveStillCounts(boolean expected) {
    world.sweep(
        actual,
        each -> {
          long before = counts().referenceCount(each.slot());
          counts().incref(each.slot(), 1);
          long taken = counts().referenceCount(each.slot());
          counts().decref(each.slot(), 1);
          return counts().referenceCount(each.slot()) == before && taken == before;
        },
        (each, still) ->
            Expect.either(
                still, expected, each.label(), "immortal", "mortal, with a count that moves"));
  }

  /** Each count stands still, at that of the None in this slot. */
  public void areImmortal(int none) {
    long sentinel = counts().referenceCount(none);
    haveStillCounts(true);
    world.sweep(
        actual,
        each -> counts().referenceCount(each.slot()),
        (each, count) ->
            Expect.equal(count, sentinel, "the count of " + each.label() + ", like None's,"));
  }

  /** Every two of them are one object, or no two are. */
  public void areOneObject(boolean expected) {
    requireSeveral();
    for (int index = 0; index < actual.size(); index++) {
      Slots.Member first = actual.get(index);
      for (Slots.Member second : actual.subList(index + 1, actual.size())) {
        Expect.either(
            world.use(Identity.class).same(first.slot(), second.slot()),
            expected,
            first.label() + " and " + second.label(),
            "one object",
            "two objects");
      }
    }
  }

  /** Each lies one fixed step after the one before. */
  public void areEvenlySpaced() {
    Allocator allocator = world.use(Allocator.class);
    List<Long> found = new ArrayList<>();
    world.sweep(
        actual, each -> allocator.address(each.slot()), (each, address) -> found.add(address));
    for (int index = 1; index < found.size(); index++) {
      long distance = found.get(index) - found.get(index - 1);
      String label = actual.get(index).label();
      Expect.that(
          distance > 0, label + " to lie after the one before", "it " + distance + " bytes on");
      Expect.amount(
          distance, found.get(1) - found.get(0), "bytes between " + label + " and the one before");
    }
  }

  /** The head of each is linked both ways with that of the next. */
  public void areNeighbours() {
    requireSeveral();
    CollectorHeads heads = world.use(CollectorHeads.class);
    for (int index = 1; index < actual.size(); index++) {
      Slots.Member first = actual.get(index - 1);
      Slots.Member second = actual.get(index);
      Expect.that(
          HeadSteps.link(heads.head(first.slot()).next()) == heads.headAddress(second.slot()),
          "the next word of " + first.label() + " to lead to " + second.label(),
          "it leading elsewhere");
      Expect.that(
          HeadSteps.link(heads.head(second.slot()).previous()) == heads.headAddress(first.slot()),
          "the previous word of " + second.label() + " to lead to " + first.label(),
          "it leading elsewhere");
    }
  }

  private void have(Amount expected, String ofWhat, IntToLongFunction reading) {
    world.sweep(
        actual,
        each -> reading.applyAsLong(each.slot()),
        (each, found) -> Expect.amount(found, expected, ofWhat + each.label()));
  }

  private void requireSeveral() {
    if (actual.size() < 2) {
      throw new InputException("this step compares objects, so it needs at least two");
    }
  }

  private static String describe(long generation) {
    if (generation == Generations.UNTRACKED) {
      return "no generation";
    }
    return generation == Generations.PERMANENT
        ? "the permanent generation"
        : "generation " + generation;
  }

  private ReferenceCounts counts() {
    return world.use(ReferenceCounts.class);
  }
}
