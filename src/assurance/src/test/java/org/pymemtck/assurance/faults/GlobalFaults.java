package org.pymemtck.assurance.faults;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.Releaser;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Counts;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.runtime.Startup;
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
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
                    @Override
                    protected int largestCached() {
                      return 255;
                    }
                  }),
          Fault.in(
              "INT-1",
              "the cache ends at 257",
              "the integer 257",
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
                    @Override
                    protected int largestCached() {
                      return 257;
                    }
                  }),
          Fault.in(
              "INT-1",
              "the cache starts at -4",
              "the integer -5",
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
                    @Override
                    protected int smallestCached() {
                      return -4;
                    }
                  }),
          Fault.in(
              "INT-1",
              "the cache starts at -6",
              "the integer -6",
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
                    @Override
                    protected int smallestCached() {
                      return -6;
                    }
                  }),
          Fault.in(
              "INT-1",
              "a negative value finds the entry of its magnitude",
              "found another value",
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
                    @Override
                    public long create(long value) {
                      return super.create(value < 0 && value >= smallestCached() ? -value : value);
                    }
                  }),
          Fault.in(
              "INT-2",
              "the array runs backwards",
              "to lie after the one before",
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
                    @Override
                    protected long cached(int value) {
                      return super.cached(smallestCached() + largestCached() - value);
                    }
                  }),
          Fault.in(
              "INT-2",
              "the negative values lie at the end of the array",
              "the integer 0",
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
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
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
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
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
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
              IntegerType.class,
              sound ->
                  new IntegerType(sound) {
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
              StringType.class,
              sound ->
                  new StringType(sound) {
                    @Override
                    protected int cachedCharacters() {
                      return 128;
                    }
                  }),
          Fault.in(
              "STR-1",
              "the cache ends at U+00FE",
              "U+00FF",
              StringType.class,
              sound ->
                  new StringType(sound) {
                    @Override
                    protected int cachedCharacters() {
                      return 255;
                    }
                  }),
          Fault.in(
              "STR-1",
              "the cache takes in U+0100",
              "U+0100",
              StringType.class,
              sound ->
                  new StringType(sound) {
                    @Override
                    protected int cachedCharacters() {
                      return 257;
                    }
                  }),
          Fault.in(
              "STR-2",
              "the Latin-1 decoder bypasses the cache",
              "found two objects",
              StringType.class,
              sound ->
                  new StringType(sound) {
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
              Builtins.class,
              sound ->
                  new Builtins(sound) {
                    @Override
                    public long singleton(Singleton which, SingletonWay way) {
                      return which == Singleton.NOT_IMPLEMENTED && way == SingletonWay.COMPUTED
                          ? singletons.create(which)
                          : super.singleton(which, way);
                    }
                  }),
          Fault.in(
              "SGL-1",
              "True is the integer 1",
              "\"true\" and \"one\"",
              Builtins.class,
              sound ->
                  new Builtins(sound) {
                    @Override
                    public long singleton(Singleton which, SingletonWay way) {
                      return which == Singleton.TRUE
                          ? integers.create(1)
                          : super.singleton(which, way);
                    }
                  }),
          Fault.in(
              "SGL-2",
              "each empty bytes is a new object",
              "found two objects",
              Builtins.class,
              sound ->
                  new Builtins(sound) {
                    @Override
                    public long singleton(Singleton which, SingletonWay way) {
                      return which == Singleton.EMPTY_BYTES
                          ? singletons.create(which)
                          : super.singleton(which, way);
                    }
                  }),
          Fault.in(
              "SGL-2",
              "an empty subclass instance is the empty tuple",
              "\"tuple\" and \"subclass 1\"",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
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
              Heap.class,
              sound ->
                  new Heap(sound) {
                    @Override
                    public long initialiseGlobal(long object, Type type) {
                      return type == Type.STRING
                          ? initialise(object, type)
                          : super.initialiseGlobal(object, type);
                    }
                  }),
          Fault.in(
              "IMM-2",
              "only a take looks for the sentinel",
              "found mortal",
              Counts.class,
              sound ->
                  new Counts(sound) {
                    @Override
                    public void drop(long object) {
                      if (isImmortal(object)) {
                        arena.write(object, Heap.COUNT, sentinel() - 1);
                      } else {
                        super.drop(object);
                      }
                    }
                  }),
          Fault.in(
              "IMM-2",
              "making an object immortal adds no more than a flag that is lost",
              "\"immortal\" to be alive",
              Counts.class,
              sound ->
                  new Counts(sound) {
                    @Override
                    public void makeImmortal(long object) {}
                  }),
          Fault.in(
              "IMM-3",
              "a replaced field keeps its count",
              "reference(s) to \"old\", found 2",
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    public void assign(long object, int index, long item) {
                      write(object, FIELDS + index, counts.take(item));
                    }
                  }),
          Fault.in(
              "IMM-3",
              "an instance waits for a collection to be freed",
              "\"a\" to be freed",
              Releaser.class,
              sound ->
                  new Releaser(sound) {
                    @Override
                    public void release(long object) {
                      if (heap.typeOf(object) == Type.INSTANCE) {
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
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    public int newInterpreter() {
                      objects.integers().createCache();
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
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    protected boolean outlivesRuntime(long object) {
                      return false;
                    }
                  }),
          Fault.in(
              "RUN-3",
              "finalisation runs no finalisers",
              "run(s) of the finaliser",
              Startup.class,
              sound ->
                  new Startup(sound) {
                    @Override
                    protected void endInterpreter() {}
                  }),
          Fault.in(
              "RUN-4",
              "all interpreters share the first one's tuple lists",
              "tuples in the free list for size 17",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    private final Map<Integer, FreeList> first = new HashMap<>();

                    @Override
                    public FreeList listFor(int size) {
                      return first.computeIfAbsent(size, super::listFor);
                    }
                  }),
          Fault.in(
              "RUN-4",
              "all interpreters share the first one's collector",
              "\"garbage\" to be alive",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    private CollectorState first;

                    @Override
                    public CollectorState state() {
                      first = first == null ? super.state() : first;
                      return first;
                    }
                  }));

  private GlobalFaults() {}
}
