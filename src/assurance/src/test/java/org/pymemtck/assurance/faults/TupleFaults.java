package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.stream.IntStream;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.spi.RefusedException;

/** Runtimes with broken tuples. */
final class TupleFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "TUP-1",
              "a tuple's size is rounded up to an even number of words",
              "a tuple of",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected int wordsFor(int size) {
                      return ITEMS + size + size % 2;
                    }
                  }),
          Fault.in(
              "TUP-1",
              "a large tuple takes a second block",
              "expected 1 block(s) to be allocated, found 2",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected void fill(long tuple, long[] items) {
                      if (items.length > 64) {
                        allocator.allocate(items.length, BlockAllocator.Role.RAW);
                      }
                      super.fill(tuple, items);
                    }
                  }),
          new Fault(
              "TUP-1",
              "the size lies before the type",
              "word",
              Broken.altering(
                  "words",
                  (vm, sound) -> {
                    long[] words = (long[]) sound;
                    long type = words[Heap.TYPE];
                    words[Heap.TYPE] = words[TupleType.LENGTH];
                    words[TupleType.LENGTH] = type;
                    return words;
                  })),
          Fault.in(
              "TUP-2",
              "items can be assigned",
              "to be refused",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public void assign(long tuple, int index, long item) {
                      refill(tuple, index, item);
                    }
                  }),
          Fault.in(
              "TUP-2",
              "a subclass instance can be assigned to",
              "to be refused",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public void assign(long tuple, int index, long item) {
                      if (heap.typeOf(tuple) == Type.TUPLE) {
                        super.assign(tuple, index, item);
                      }
                      refill(tuple, index, item);
                    }
                  }),
          Fault.in(
              "TUP-2",
              "+= grows a tuple in place, though others hold it",
              "item(s) in \"tuple\", found 3",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected int wordsFor(int size) {
                      return ITEMS + size + 1;
                    }

                    @Override
                    public long extended(long tuple, long item) {
                      write(tuple, ITEMS + length(tuple), counts.take(item));
                      write(tuple, LENGTH, length(tuple) + 1L);
                      return counts.take(tuple);
                    }
                  }),
          Fault.in(
              "TUP-2",
              "a list is as fixed as a tuple",
              "found it refused",
              ListType.class,
              sound ->
                  new ListType(sound) {
                    @Override
                    public void assign(long list, int index, long item) {
                      throw new RefusedException("a sequence does not support item assignment");
                    }
                  }),
          Fault.in(
              "TUP-3",
              "the lists end at size 19",
              "for size 20",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected int largestRecycled() {
                      return 19;
                    }
                  }),
          Fault.in(
              "TUP-3",
              "the lists end at size 21",
              "to go back to the allocator, found 0",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected int largestRecycled() {
                      return 21;
                    }
                  }),
          Fault.in(
              "TUP-3",
              "there are no lists, though the allocator reuses addresses",
              "for size 1",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected boolean isRecycled(Type type, int size) {
                      return false;
                    }
                  }),
          Fault.in(
              "TUP-4",
              "a list keeps 7",
              "found 7",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected int listDepth() {
                      return 7;
                    }
                  }),
          Fault.in(
              "TUP-4",
              "a list keeps 9",
              "found 9",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected int listDepth() {
                      return 9;
                    }
                  }),
          Fault.in(
              "TUP-4/outside-every-size",
              "the list for size 20 keeps 7",
              "tuples of size 20",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected boolean keep(long tuple) {
                      return (length(tuple) == 20 && isRecycled(heap.typeOf(tuple), 20))
                          ? listFor(20).offer(tuple, 7)
                          : super.keep(tuple);
                    }
                  }),
          Fault.in(
              "TUP-4",
              "the list for size 13 has no limit",
              "for size 13",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected boolean keep(long tuple) {
                      return (length(tuple) == 13 && isRecycled(heap.typeOf(tuple), 13))
                          ? listFor(13).offer(tuple, Integer.MAX_VALUE)
                          : super.keep(tuple);
                    }
                  }),
          new Fault(
              "TUP-5",
              "reuse is first in, first out",
              "where \"b\" lay",
              Broken.firstInFirstOut(FreeList.Use.TUPLES)),
          Fault.in(
              "TUP-5",
              "tuples of 20 are kept and never taken",
              "for size 20",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected long takeKept(int size) {
                      return size == 20 ? 0 : super.takeKept(size);
                    }
                  }),
          Fault.in(
              "TUP-5",
              "a kept tuple serves the next smaller size",
              "for size 6",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected long takeKept(int size) {
                      return super.takeKept(listFor(size).length() > 0 ? size : size + 1);
                    }
                  }),
          Fault.in(
              "TUP-5",
              "addresses come back from the allocator alone",
              "for size 4, found 0",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected boolean keep(long tuple) {
                      return false;
                    }
                  }),
          Fault.in(
              "TUP-6",
              "a reused tuple keeps its hash",
              "the hashes of \"new\" and \"twin\"",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected void renew(long tuple, Type type) {
                      heap.initialise(tuple, type);
                    }
                  }),
          Fault.in(
              "TUP-6",
              "a reused tuple starts with two references",
              "reference(s) to \"new\", found 2",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected void renew(long tuple, Type type) {
                      super.renew(tuple, type);
                      counts.take(tuple);
                    }
                  }),
          Fault.in(
              "TUP-6",
              "a reused tuple carries a collector flag",
              "found the finalised flag",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected void renew(long tuple, Type type) {
                      super.renew(tuple, type);
                      write(Rings.headOf(tuple), Rings.PREVIOUS, Rings.FINALISED);
                    }
                  }),
          Fault.in(
              "TUP-6",
              "a reused tuple is never tracked again",
              "\"new\" to be tracked",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    private long reused;

                    @Override
                    protected void renew(long tuple, Type type) {
                      super.renew(tuple, type);
                      reused = tuple;
                    }

                    @Override
                    public boolean needsTracking(long tuple) {
                      return tuple != reused && super.needsTracking(tuple);
                    }
                  }),
          Fault.in(
              "TUP-7",
              "empty tuples are made and recycled like any others",
              "for size 0",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public long create(Type type, long... items) {
                      return items.length == 0 ? allocate(type, 0) : super.create(type, items);
                    }
                  }),
          Fault.in(
              "TUP-8",
              "a subclass instance is kept",
              "for size 5, found 1",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected boolean keep(long tuple) {
                      return length(tuple) <= 20
                          && listFor(length(tuple)).offer(tuple, listDepth());
                    }
                  }),
          Fault.in(
              "TUP-8",
              "a subclass instance is served from a list",
              "for size 5, found 0",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected long allocate(Type type, int size) {
                      return heap.initialise(super.allocate(Type.TUPLE, size), type);
                    }
                  }),
          Fault.in(
              "TUP-9",
              "a kept tuple holds on to its items",
              "reference(s) to \"a\", found 2",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public void deallocate(long tuple) {
                      if (!keep(tuple)) {
                        super.deallocate(tuple);
                      }
                    }
                  }),
          Fault.in(
              "TUP-9",
              "a tuple that is too large to keep holds on to its items",
              "reference(s) to \"a\", found 301",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected void dropItems(long tuple) {
                      if (length(tuple) <= 20) {
                        super.dropItems(tuple);
                      }
                    }
                  }),
          Fault.in(
              "TUP-9",
              "a tuple that finds its list full holds on to its items",
              "reference(s) to \"a\", found 2",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected void dropItems(long tuple) {
                      if (listFor(length(tuple)).length() < listDepth()) {
                        super.dropItems(tuple);
                      }
                    }
                  }),
          new Fault(
              "TUP-10",
              "tuples wait for a collection",
              "to be untracked",
              Broken.design(Trait.TUPLES_UNTRACKED_BY_COLLECTION)),
          Fault.in(
              "TUP-10",
              "an untracked tuple counts as an item that may be tracked",
              "\"outer\" to be untracked",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    @Override
                    public boolean mayBeTracked(long object) {
                      return heap.isCollectable(object);
                    }
                  }),
          Fault.in(
              "TUP-11",
              "the last item is not looked at",
              "to be tracked",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public boolean needsTracking(long tuple) {
                      return heap.typeOf(tuple) != Type.TUPLE
                          || IntStream.range(0, length(tuple) - 1)
                              .anyMatch(index -> tracker.mayBeTracked(item(tuple, index)));
                    }
                  }),
          Fault.in(
              "TUP-11",
              "only items that are tracked now count",
              "\"tuple\" to be tracked",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    @Override
                    public boolean mayBeTracked(long object) {
                      return isTracked(object);
                    }
                  }),
          Fault.in(
              "TUP-11",
              "a subclass instance is judged by its items alone",
              "\"subclass\" to be tracked",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public boolean needsTracking(long tuple) {
                      return IntStream.range(0, length(tuple))
                          .anyMatch(index -> tracker.mayBeTracked(item(tuple, index)));
                    }
                  }));

  private TupleFaults() {}
}
