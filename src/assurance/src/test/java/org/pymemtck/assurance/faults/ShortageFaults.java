package org.pymemtck.assurance.faults;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.Counts;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.spi.RefusedException;

/** Runtimes that are right for as long as memory lasts. */
final class ShortageFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "MEM-1",
              "a tuple's block is used without a check for null",
              "wild pointer",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected long allocate(Type type, int size) {
                      try {
                        return super.allocate(type, size);
                      } catch (RefusedException noMemory) {
                        return 0;
                      }
                    }
                  }),
          Fault.in(
              "MEM-1",
              "a list that cannot grow loses the item and the exception",
              "found 29",
              ListType.class,
              sound ->
                  new ListType(sound) {
                    @Override
                    public void append(long list, long item) {
                      unlessMemoryRunsOut(() -> super.append(list, item));
                    }
                  }),
          Fault.in(
              "MEM-1",
              "a dict that cannot grow loses the entry and the exception",
              "found 10",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void put(long dict, long key, long value) {
                      unlessMemoryRunsOut(() -> super.put(dict, key, value));
                    }
                  }),
          new Fault(
              "MEM-1",
              "the allocator never fails, whatever it is told",
              "to be refused while every allocation fails",
              Broken.following("failAllocations", vm -> vm.memory().allocator().fail(0, 0))),
          Fault.in(
              "MEM-2",
              "a half-made container is forgotten",
              "after allocation",
              Builtins.class,
              sound ->
                  new Builtins(sound) {
                    @Override
                    protected void abandon(long halfMade) {}
                  }),
          Fault.in(
              "MEM-2",
              "a half-made list is forgotten",
              "block(s) to be allocated",
              ListType.class,
              sound ->
                  new ListType(sound) {
                    @Override
                    protected void abandon(long halfMade) {}
                  }),
          Fault.in(
              "MEM-2",
              "a tuple takes its items before it has a block",
              "reference(s)",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public long create(Type type, long... items) {
                      return holding(counts, items, () -> super.create(type, items));
                    }
                  }),
          Fault.in(
              "MEM-2",
              "an instance takes its fields before it has a block",
              "after allocation",
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    public long create(Type type, long... items) {
                      return holding(counts, items, () -> super.create(type, items));
                    }
                  }),
          Fault.in(
              "MEM-2",
              "a list that cannot grow is emptied",
              "found 0",
              ListType.class,
              sound ->
                  new ListType(sound) {
                    @Override
                    protected void grow(long list, int capacity) {
                      try {
                        super.grow(list, capacity);
                      } catch (RefusedException noMemory) {
                        clear(list);
                        throw noMemory;
                      }
                    }
                  }),
          Fault.in(
              "MEM-2",
              "a dict takes the key before it has room for it",
              "reference(s) to \"key\"",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void makeRoom(long dict, long key) {
                      counts.take(key);
                      super.makeRoom(dict, key);
                      counts.drop(key);
                    }
                  }),
          Fault.in(
              "MEM-3",
              "a tuple asks the allocator before its free list",
              "found it refused",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected long takeKept(int size) {
                      needBlock(allocator);
                      return super.takeKept(size);
                    }
                  }),
          Fault.in(
              "MEM-3",
              "every store into a dict needs a scratch block",
              "found it refused",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void put(long dict, long key, long value) {
                      needBlock(allocator);
                      super.put(dict, key, value);
                    }
                  }),
          Fault.in(
              "MEM-3",
              "a tuple that cannot be had is cut from a larger one",
              "to be refused",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected long takeKept(int size) {
                      boolean desperate =
                          allocator.isExhausted()
                              && listFor(size).length() == 0
                              && size < largestRecycled();
                      return super.takeKept(desperate ? size + 1 : size);
                    }
                  }),
          Fault.in(
              "MEM-3",
              "a dict that gets no table is lost to its free list",
              "in the dict list, found 0",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void abandon(long halfMade) {}
                  }),
          Fault.in(
              "MEM-3",
              "a tuple is counted before it has a block",
              "found 2/0/0",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    protected long allocate(Type type, int size) {
                      return counted(tracker, () -> super.allocate(type, size));
                    }
                  }),
          Fault.in(
              "MEM-3",
              "a dict is counted before it has a block",
              "found 2/0/0",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected long allocate(Type type) {
                      return counted(tracker, () -> super.allocate(type));
                    }
                  }),
          Fault.in(
              "MEM-3",
              "an instance is counted before it has a block",
              "found 2/0/0",
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    public long create(Type type, long... items) {
                      return counted(tracker, () -> super.create(type, items));
                    }
                  }),
          Fault.in(
              "MEM-3",
              "a dict gives up its old table before it has the new one",
              "entries",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void resize(long dict, int log2Size, boolean stringsOnly) {
                      try {
                        super.resize(dict, log2Size, stringsOnly);
                      } catch (RefusedException noMemory) {
                        reset(dict);
                        throw noMemory;
                      }
                    }
                  }),
          Fault.in(
              "MEM-4",
              "what the collector has no room to visit passes for garbage",
              "\"leaf\" to be alive",
              CycleFinder.class,
              sound ->
                  new CycleFinder(sound) {
                    @Override
                    protected void markReferentsOf(long object, long ring) {
                      unlessMemoryRunsOut(
                          () -> {
                            needBlock(allocator);
                            super.markReferentsOf(object, ring);
                          });
                    }
                  }),
          Fault.in(
              "MEM-4",
              "a collection that gives up is taken to be running for ever",
              "\"garbage\" to be freed",
              CycleCollector.class,
              sound ->
                  new CycleCollector(sound) {
                    @Override
                    protected long gather(int generation) {
                      needBlock(allocator);
                      return super.gather(generation);
                    }
                  }));

  private ShortageFaults() {}

  private static void needBlock(BlockAllocator allocator) {
    allocator.free(allocator.allocate(1, BlockAllocator.Role.RAW));
  }

  /** Holds references while a container is made, and forgets them if it is not. */
  private static long holding(Counts counts, long[] items, LongSupplier make) {
    Arrays.stream(items).forEach(counts::take);
    long made = make.getAsLong();
    Arrays.stream(items).forEach(counts::drop);
    return made;
  }

  /** Raises the count of generation 0 while an object is made, and leaves it so if it is not. */
  private static long counted(Tracker tracker, LongSupplier make) {
    tracker.state().counts[0]++;
    long made = make.getAsLong();
    tracker.state().counts[0]--;
    return made;
  }

  private static void unlessMemoryRunsOut(Runnable work) {
    try {
      work.run();
    } catch (RefusedException lost) {
      // This is the fault.
    }
  }
}
