package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.Startup;
import org.pymemtck.reference.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Counts;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Releaser;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.Singletons;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.spi.Scalars.CharacterWay;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;

/** Runtimes with broken caches, singletons or immortality. */
final class GlobalFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "INT-1",
              "the cache ends at 255",
              "the integer 256",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    protected int largestCached() {
                      return 255;
                    }
                  }),
          Fault.in(
              "INT-1",
              "the cache ends at 257",
              "the integer 257",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    protected int largestCached() {
                      return 257;
                    }
                  }),
          Fault.in(
              "INT-1",
              "the cache starts at -4",
              "the integer -5",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    protected int smallestCached() {
                      return -4;
                    }
                  }),
          Fault.in(
              "INT-1",
              "the cache starts at -6",
              "the integer -6",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    protected int smallestCached() {
                      return -6;
                    }
                  }),
          Fault.in(
              "INT-1",
              "a negative value finds the entry of its magnitude",
              "found another value",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    public long create(long value) {
                      return super.create(value < 0 && value >= smallestCached() ? -value : value);
                    }
                  }),
          Fault.in(
              "INT-2",
              "the array runs backwards",
              "to lie after the one before",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    protected long cached(int value) {
                      return super.cached(smallestCached() + largestCached() - value);
                    }
                  }),
          Fault.in(
              "INT-2",
              "the negative values lie at the end of the array",
              "the integer 0",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    protected long cached(int value) {
                      return super.cached(
                          value < 0 ? largestCached() + 1 + value : value + smallestCached());
                    }
                  }),
          Fault.in(
              "INT-3",
              "a new integer is made before the cache is asked, and leaked",
              "expected 0 block(s) to be allocated",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    public long create(long value) {
                      allocate(value);
                      return super.create(value);
                    }
                  }),
          Fault.in(
              "INT-4",
              "the remainder of huge operands is not normalised",
              "found two objects",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    public long compute(long value, IntegerWay way) {
                      return way == IntegerWay.MODULO_HUGE
                          ? allocate(value)
                          : super.compute(value, way);
                    }
                  }),
          Fault.in(
              "INT-4",
              "negative values from bytes miss the cache",
              "the integer -5",
              vm ->
                  new IntegerType(vm) {
                    @Override
                    public long compute(long value, IntegerWay way) {
                      return way == IntegerWay.FROM_BYTES && value < 0
                          ? allocate(value)
                          : super.compute(value, way);
                    }
                  }),
          Fault.in(
              "STR-1",
              "only ASCII is cached",
              "U+0080",
              vm ->
                  new StringType(vm) {
                    @Override
                    protected int cachedCharacters() {
                      return 128;
                    }
                  }),
          Fault.in(
              "STR-1",
              "the cache ends at U+00FE",
              "U+00FF",
              vm ->
                  new StringType(vm) {
                    @Override
                    protected int cachedCharacters() {
                      return 255;
                    }
                  }),
          Fault.in(
              "STR-1",
              "the cache takes in U+0100",
              "U+0100",
              vm ->
                  new StringType(vm) {
                    @Override
                    protected int cachedCharacters() {
                      return 257;
                    }
                  }),
          Fault.in(
              "STR-2",
              "the Latin-1 decoder bypasses the cache",
              "found two objects",
              vm ->
                  new StringType(vm) {
                    @Override
                    public long character(int code, CharacterWay way) {
                      return way == CharacterWay.DECODE_LATIN1
                          ? create(Type.STRING, Character.toString(code))
                          : super.character(code, way);
                    }
                  }),
          Fault.in(
              "SGL-1",
              "a computed NotImplemented is a new object",
              "found two objects",
              vm ->
                  new Singletons(vm) {
                    @Override
                    public long obtain(Singleton which, SingletonWay way) {
                      return which == Singleton.NOT_IMPLEMENTED && way == SingletonWay.COMPUTED
                          ? create(which)
                          : super.obtain(which, way);
                    }
                  }),
          Fault.in(
              "SGL-1",
              "True is the integer 1",
              "\"true\" and \"one\"",
              vm ->
                  new Singletons(vm) {
                    @Override
                    public long obtain(Singleton which, SingletonWay way) {
                      return which == Singleton.TRUE
                          ? vm.integers.create(1)
                          : super.obtain(which, way);
                    }
                  }),
          Fault.in(
              "SGL-2",
              "each empty bytes is a new object",
              "found two objects",
              vm ->
                  new Singletons(vm) {
                    @Override
                    public long obtain(Singleton which, SingletonWay way) {
                      return which == Singleton.EMPTY_BYTES
                          ? create(which)
                          : super.obtain(which, way);
                    }
                  }),
          Fault.in(
              "SGL-2",
              "an empty subclass instance is the empty tuple",
              "\"tuple\" and \"subclass 1\"",
              vm ->
                  new TupleType(vm) {
                    @Override
                    public long create(Type type, long... items) {
                      return super.create(items.length == 0 ? Type.TUPLE : type, items);
                    }
                  }),
          new Fault(
              "SGL-3",
              "each empty frozenset is a new object",
              "found two objects",
              Broken.design(Trait.FRESH_EMPTY_FROZENSETS)),
          new Fault(
              "IMM-1",
              "the globals merely start with a high count",
              "found mortal",
              Broken.design(Trait.NO_IMMORTALS)),
          Fault.in(
              "IMM-1",
              "the cached characters are mortal",
              "the character U+0000",
              vm ->
                  new Counts(vm) {
                    @Override
                    public long globalCount(long object) {
                      return vm.heap.typeOf(object) == Type.STRING ? 1 : sentinel();
                    }
                  }),
          Fault.in(
              "IMM-2",
              "only a take looks for the sentinel",
              "found mortal",
              vm ->
                  new Counts(vm) {
                    @Override
                    public void drop(long object) {
                      if (isImmortal(object)) {
                        write(object, Heap.COUNT, sentinel() - 1);
                      } else {
                        super.drop(object);
                      }
                    }
                  }),
          Fault.in(
              "IMM-2",
              "making an object immortal adds no more than a flag that is lost",
              "\"immortal\" to be alive",
              vm ->
                  new Counts(vm) {
                    @Override
                    public void makeImmortal(long object) {
                      vm.tracker.retire(object);
                    }
                  }),
          Fault.in(
              "IMM-3",
              "a replaced field keeps its count",
              "reference(s) to \"old\", found 2",
              vm ->
                  new RecordType(vm) {
                    @Override
                    public void assign(long object, int index, long item) {
                      write(object, FIELDS + index, vm.counts.take(item));
                    }
                  }),
          Fault.in(
              "IMM-3",
              "an instance waits for a collection to be freed",
              "\"a\" to be freed",
              vm ->
                  new Releaser(vm) {
                    @Override
                    public void release(long object) {
                      if (vm.heap.typeOf(object) == Type.INSTANCE) {
                        write(object, Heap.COUNT, 1);
                      } else {
                        super.release(object);
                      }
                    }
                  }),
          Fault.in(
              "RUN-1",
              "each interpreter makes its own integer cache",
              "the integer -5",
              vm ->
                  new Startup(vm) {
                    @Override
                    public int newInterpreter() {
                      vm.integers.createCache();
                      return super.newInterpreter();
                    }
                  }),
          new Fault(
              "RUN-2",
              "each interpreter interns for itself",
              "\"second\" to be where \"first\" lay",
              Broken.design(Trait.INTERNING_PER_INTERPRETER)),
          new Fault(
              "RUN-2",
              "an interned string stays mortal",
              "\"interned\" to be immortal",
              Broken.design(Trait.INTERNED_STRINGS_MORTAL)),
          new Fault(
              "RUN-3",
              "finalisation leaves a leaked object",
              "\"leaked\" to be freed",
              Broken.design(Trait.LEAKS_OUTLIVE_FINALISATION)),
          Fault.in(
              "RUN-3",
              "finalisation frees immortal objects",
              "\"immortal\" to be alive",
              vm ->
                  new Startup(vm) {
                    @Override
                    protected boolean outlivesRuntime(long object) {
                      return false;
                    }
                  }),
          Fault.in(
              "RUN-3",
              "finalisation runs no finalisers",
              "run(s) of the finaliser",
              vm ->
                  new Startup(vm) {
                    @Override
                    protected void endInterpreter() {}
                  }),
          Fault.in(
              "RUN-4",
              "all interpreters share the first one's tuple lists",
              "tuples in the free list for size 17",
              vm ->
                  new TupleType(vm) {
                    @Override
                    public FreeList listFor(int size) {
                      return vm.interpreters.get(0).tupleList(size);
                    }
                  }),
          Fault.in(
              "RUN-4",
              "all interpreters share the first one's collector",
              "found 123/4/0",
              vm ->
                  new Tracker(vm) {
                    @Override
                    public CollectorState state() {
                      return vm.interpreters.get(0).gc;
                    }
                  }));

  private GlobalFaults() {}
}
