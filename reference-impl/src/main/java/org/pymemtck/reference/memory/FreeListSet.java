package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/** The free lists of one interpreter. */
@API(status = INTERNAL)
public final class FreeListSet {
  private final Function<FreeList.Use, FreeList> newList;
  private final List<FreeList> tuples = new ArrayList<>();
  private final FreeList dicts;
  private final FreeList keys;

  /** Starts with every list empty. */
  public FreeListSet(Function<FreeList.Use, FreeList> newList) {
    this.newList = newList;
    dicts = newList.apply(FreeList.Use.DICTS);
    keys = newList.apply(FreeList.Use.KEYS);
  }

  /** The list for tuples of a size. */
  public FreeList tuples(int size) {
    while (tuples.size() <= size) {
      tuples.add(newList.apply(FreeList.Use.TUPLES));
    }
    return tuples.get(size);
  }

  /** The tuple lists that have been used so far, by size. */
  public List<FreeList> tuples() {
    return List.copyOf(tuples);
  }

  /** The list for dict objects. */
  public FreeList dicts() {
    return dicts;
  }

  /** The list for keys tables. */
  public FreeList keys() {
    return keys;
  }

  /** Gives every kept block back to the allocator. */
  public void empty(Heap heap, BlockAllocator allocator) {
    for (FreeList list : tuples) {
      list.drain(heap::freeKept);
    }
    dicts.drain(heap::freeKept);
    keys.drain(allocator::free);
  }
}
