package org.pymemtck.kit.steps;

import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Layout;

/** Checks that hold for tuples of every size in a range. Each names the first size that fails. */
public final class TupleSweepSteps {
  private final World world;
  private final ObjectMaker maker;
  private final FreeListSteps lists;

  public TupleSweepSteps(World world, ObjectMaker maker, FreeListSteps lists) {
    this.world = world;
    this.maker = maker;
    this.lists = lists;
  }

  /** Checks that releasing a tuple lengthens the list for its size by one. */
  @Then("a released tuple of each size from {amount} to {amount} goes to its own list")
  public void kept(Amount from, Amount to) {
    int slot = world.slots().fresh();
    for (int size = from.count(); size <= to.count(); size++) {
      make(slot, 1, size);
      int before = lists.length(list(size));
      world.use(Identity.class).release(slot, 1);
      lists.holds(list(size), new Amount(before + 1L, to.source()));
    }
  }

  /** Releases one tuple more than the depth, and checks that the list stops at the depth. */
  @Then("the list for each size from {amount} to {amount} keeps at most {amount}")
  public void bounded(Amount from, Amount to, Amount depth) {
    int count = depth.plus(1).count();
    int slot = world.slots().fresh(count);
    for (int size = from.count(); size <= to.count(); size++) {
      make(slot, count, size);
      world.use(Identity.class).release(slot, count);
      lists.holds(list(size), depth);
    }
  }

  /** Checks that a new tuple shortens the list, and lies where the last released one lay. */
  @Then("a new tuple of each size from {amount} to {amount} is taken from its list")
  public void reused(Amount from, Amount to) {
    Allocator allocator = world.use(Allocator.class);
    for (int size = from.count(); size <= to.count(); size++) {
      int slot = world.slots().fresh();
      make(slot, 1, size);
      long address = allocator.address(slot);
      world.use(Identity.class).release(slot, 1);
      int before = lists.length(list(size));
      Expect.that(before > 0, "a released tuple of " + size + " items to be kept", "none kept");
      make(slot, 1, size);
      Expect.amount(
          lists.length(list(size)),
          before - 1L,
          list(size).label() + " once a new tuple had been made");
      Expect.that(
          allocator.address(slot) == address,
          "a new tuple of " + size + " items to lie where the last one lay",
          "it in another block");
    }
  }

  /** Checks that a tuple's block is a header of fixed size, then the addresses of its items. */
  @Then("tuples of each size from {amount} to {amount} end in their items, one word each")
  public void inline(Amount from, Amount to) {
    int first = world.slots().fresh(to.count());
    long[] addresses = new long[to.count()];
    for (int index = 0; index < addresses.length; index++) {
      maker.make(first + index, "a new integer");
      addresses[index] = world.use(Allocator.class).address(first + index);
    }
    int header = 0;
    for (int size = from.count(); size <= to.count(); size++) {
      int slot = world.slots().fresh();
      maker.create(slot, 1, Kind.TUPLE, IntStream.range(first, first + size).toArray());
      long[] words = world.use(Layout.class).words(slot);
      header = size == from.count() ? Math.max(0, words.length - size) : header;
      Expect.amount(words.length, (long) header + size, "words in a tuple of " + size + " items");
      Expect.that(
          Arrays.equals(words, header, words.length, addresses, 0, size),
          "a tuple of " + size + " items to end in their addresses",
          "other words");
    }
  }

  private void make(int slot, int count, int size) {
    maker.create(slot, count, Kind.TUPLE, maker.nones(size));
  }

  private static FreeListSteps.FreeList list(int size) {
    return new FreeListSteps.FreeList(FreeListSteps.Content.TUPLES, size);
  }
}
