package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.stream.IntStream;
import org.pymemtck.reference.gc.Releaser;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.KeysType;
import org.pymemtck.reference.objects.StringType;

/** Runtimes with broken dicts. */
final class DictFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "DICT-1",
              "the list keeps 79",
              "found 79",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected int listDepth() {
                      return 79;
                    }
                  }),
          Fault.in(
              "DICT-1",
              "the list keeps 81",
              "found 81",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected int listDepth() {
                      return 81;
                    }
                  }),
          new Fault(
              "DICT-2",
              "reuse is first in, first out",
              "where \"b\" lay",
              Broken.firstInFirstOut(FreeList.Use.DICTS)),
          Fault.in(
              "DICT-2",
              "a dict that was large is not kept",
              "dicts in the dict list, found 0",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void deallocate(long dict) {
                      if (length(dict) > 5) {
                        clear(dict);
                        heap.free(dict);
                      } else {
                        super.deallocate(dict);
                      }
                    }
                  }),
          Fault.in(
              "DICT-2",
              "dicts are kept and never taken",
              "found it in another block",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected long allocate(Type type) {
                      return heap.allocate(type, WORDS);
                    }
                  }),
          Fault.in(
              "DICT-3",
              "subclass instances are recycled",
              "dicts in the dict list",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected boolean isRecycled(Type type) {
                      return true;
                    }
                  }),
          Fault.in(
              "DICT-4",
              "the keys list keeps 79",
              "block(s) to go back to the allocator",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    protected int listDepth() {
                      return 79;
                    }
                  }),
          Fault.in(
              "DICT-4",
              "the keys list keeps 81",
              "block(s) to go back to the allocator, found 0",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    protected int listDepth() {
                      return 81;
                    }
                  }),
          Fault.in(
              "DICT-4",
              "a table is kept only if its dict is",
              "keys tables in the keys list, found 0",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void clear(long dict) {
                      int kept = keys.list().length();
                      super.clear(dict);
                      if (!isRecycled(heap.typeOf(dict)) && keys.list().length() > kept) {
                        allocator.free(keys.list().pop());
                      }
                    }
                  }),
          Fault.in(
              "DICT-5",
              "tables of 16 slots are kept too",
              "keys tables in the keys list, found 1",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    public void giveUp(long table) {
                      if (!(log2Size(table) == SMALLEST + 1 && list().offer(table, listDepth()))) {
                        super.giveUp(table);
                      }
                    }
                  }),
          Fault.in(
              "DICT-5",
              "six entries fit in 8 slots",
              "expected 16 slots",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    public int capacity(int log2Size) {
                      return log2Size == SMALLEST ? 6 : super.capacity(log2Size);
                    }
                  }),
          Fault.in(
              "DICT-5",
              "a new table is twice the old one, however few entries are left",
              "expected 16 slots",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void resize(long dict, int log2Size, boolean stringsOnly) {
                      int doubled = keys.log2Size(tableOf(dict)) + 1;
                      super.resize(dict, Math.max(log2Size, doubled), stringsOnly);
                    }
                  }),
          Fault.in(
              "DICT-5",
              "a new table has two slots for each entry",
              "expected 16 slots",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected int grownLog2Size(int used) {
                      return super.grownLog2Size(used * 2 / 3);
                    }
                  }),
          Fault.in(
              "DICT-5",
              "a new table has four slots for each entry",
              "expected 16 slots",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected int grownLog2Size(int used) {
                      return super.grownLog2Size(used * 4 / 3);
                    }
                  }),
          Fault.in(
              "DICT-5",
              "eleven entries fit in 16 slots",
              "expected 32 slots",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    public int capacity(int log2Size) {
                      return log2Size == SMALLEST + 1 ? 11 : super.capacity(log2Size);
                    }
                  }),
          Fault.in(
              "DICT-5",
              "four entries fill 8 slots",
              "expected 8 slots",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    public int capacity(int log2Size) {
                      return log2Size == SMALLEST ? 4 : super.capacity(log2Size);
                    }
                  }),
          Fault.in(
              "DICT-6",
              "any table of 8 slots is kept",
              "keys tables in the keys list",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    protected boolean isRecycled(int log2Size, boolean stringsOnly) {
                      return log2Size == SMALLEST;
                    }
                  }),
          Fault.in(
              "DICT-6",
              "a subclass of str passes for a string",
              "keys tables in the keys list, found 1",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected boolean isExactString(long key) {
                      return heap.familyOf(key) instanceof StringType;
                    }
                  }),
          Fault.in(
              "DICT-6",
              "only the first key is looked at",
              "keys tables in the keys list, found 1",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void makeRoom(long dict, long key) {
                      if (!keys.hasRoom(tableOf(dict))) {
                        super.makeRoom(dict, key);
                      }
                    }
                  }),
          Fault.in(
              "DICT-6",
              "values have to be strings too",
              "keys tables in the keys list, found 0",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void put(long dict, long key, long value) {
                      makeRoom(dict, value);
                      super.put(dict, key, value);
                    }
                  }),
          new Fault(
              "DICT-7",
              "reuse is first in, first out",
              "the keys table that \"a\" had",
              Broken.firstInFirstOut(FreeList.Use.KEYS)),
          Fault.in(
              "DICT-7",
              "a reused table is not wiped",
              "the key \"key\" of \"new\"",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    protected void wipe(long table, int log2Size) {}
                  }),
          Fault.in(
              "DICT-8",
              "the keys are not dropped",
              "reference(s) to \"key\", found 2",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    protected void dropEntries(long table) {
                      IntStream.range(0, entries(table))
                          .forEach(entry -> counts.dropIfPresent(read(valueCell(table, entry), 0)));
                    }
                  }),
          Fault.in(
              "DICT-8",
              "a table that is kept holds on to its entries",
              "reference(s) to",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    protected void dropEntries(long table) {
                      if (!isRecycled(log2Size(table), holdsStringsOnly(table))) {
                        super.dropEntries(table);
                      }
                    }
                  }),
          Fault.in(
              "DICT-8",
              "a deleted key keeps its count",
              "reference(s) to \"key\", found 2",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void remove(long dict, long key) {
                      super.remove(dict, counts.take(key));
                    }
                  }),
          Fault.in(
              "DICT-9",
              "the array of values is leaked",
              "block(s) to go back to the allocator, found 0",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void releaseValues(long values, int entries) {
                      IntStream.range(0, entries)
                          .forEach(entry -> counts.dropIfPresent(read(values, entry)));
                    }
                  }),
          Fault.in(
              "DICT-9",
              "a split dict never lets go of the shared keys",
              "user(s) of the keys table",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void releaseTable(long table) {
                      if (keys.users(table) == 1) {
                        super.releaseTable(table);
                      }
                    }
                  }),
          Fault.in(
              "DICT-9",
              "a dict that stops sharing stays a user of the shared keys",
              "user(s) of the keys table",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void resize(long dict, int log2Size, boolean stringsOnly) {
                      if (isSplit(dict)) {
                        keys.share(tableOf(dict));
                      }
                      super.resize(dict, log2Size, stringsOnly);
                    }
                  }),
          Fault.in(
              "DICT-9",
              "the shared keys go before the values",
              "in the count that the finaliser of \"spy\" read, found 1",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void clear(long dict) {
                      long table = tableOf(dict);
                      long values = read(dict, VALUES);
                      int entries = keys.entries(table);
                      reset(dict);
                      releaseTable(table);
                      if (values != 0) {
                        releaseValues(values, entries);
                      }
                    }
                  }),
          Fault.in(
              "DICT-10",
              "the contents are released before the dict is untracked",
              "found a link in the next word",
              Releaser.class,
              sound ->
                  new Releaser(sound) {
                    @Override
                    protected void leaveCollector(long object) {
                      if (heap.typeOf(object) == Type.DICT) {
                        heap.familyOf(object).clear(object);
                      }
                      super.leaveCollector(object);
                    }
                  }),
          Fault.in(
              "DICT-10",
              "clearing untracks a dict that lives on",
              "found a next word of zero",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void clear(long dict) {
                      tracker.untrack(dict);
                      super.clear(dict);
                    }
                  }),
          Fault.in(
              "DICT-11",
              "release recurses without limit",
              "StackOverflowError",
              Releaser.class,
              sound ->
                  new Releaser(sound) {
                    @Override
                    protected boolean isTooDeep(int nesting) {
                      return false;
                    }
                  }),
          Fault.in(
              "DICT-11",
              "what is put off is forgotten",
              "\"value\" to be freed",
              Releaser.class,
              sound ->
                  new Releaser(sound) {
                    @Override
                    protected void postpone(long object) {}
                  }),
          Fault.in(
              "DICT-12",
              "an outgrown table is never kept",
              "keys tables in the keys list, found 0",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void giveUpOutgrown(long table) {
                      allocator.free(table);
                    }
                  }),
          Fault.in(
              "DICT-12",
              "an outgrown table is kept though the list is full",
              "block(s) to be allocated, found 1",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    protected void giveUpOutgrown(long table) {
                      if (keys.log2Size(table) == KeysType.SMALLEST) {
                        keys.list().push(table);
                      } else {
                        super.giveUpOutgrown(table);
                      }
                    }
                  }),
          Fault.in(
              "DICT-12",
              "the table of a cleared dict is never kept",
              "keys tables in the keys list, found 0",
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void clear(long dict) {
                      int kept = keys.list().length();
                      super.clear(dict);
                      if (read(dict, Heap.COUNT) > 0 && keys.list().length() > kept) {
                        allocator.free(keys.list().pop());
                      }
                    }
                  }),
          Fault.in(
              "DICT-12",
              "a table that is given up is kept whatever its shape",
              "keys tables in the keys list, found 1",
              KeysType.class,
              sound ->
                  new KeysType(sound) {
                    @Override
                    public void giveUp(long table) {
                      if (!list().offer(table, listDepth())) {
                        allocator.free(table);
                      }
                    }
                  }));

  private DictFaults() {}
}
