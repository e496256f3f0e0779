package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.spi.Scalars.CharacterWay;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;

/** Runtimes with broken caches or singletons. */
final class CacheFaults {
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
          missesTheCache(IntegerWay.ADD_SMALL),
          missesTheCache(IntegerWay.DIVIDE_SMALL),
          missesTheCache(IntegerWay.SUBTRACT_HUGE),
          missesTheCache(IntegerWay.DIVIDE_HUGE),
          missesTheCache(IntegerWay.MODULO_HUGE),
          missesTheCache(IntegerWay.DIVMOD_HUGE),
          missesTheCache(IntegerWay.POW_MODULO),
          missesTheCache(IntegerWay.SHIFT),
          missesTheCache(IntegerWay.FROM_FLOAT),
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
              "STR-1",
              "longer strings are shared too",
              "\"a\" and \"b\" to be two objects",
              StringType.class,
              sound ->
                  new StringType(sound) {
                    @Override
                    public long create(Type type, String text) {
                      long made = super.create(type, text);
                      long shared = intern(made);
                      counts.drop(made);
                      return shared;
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
          computedAnew("SGL-1", Singleton.NONE),
          computedAnew("SGL-1", Singleton.TRUE),
          computedAnew("SGL-1", Singleton.FALSE),
          computedAnew("SGL-1", Singleton.NOT_IMPLEMENTED),
          computedAnew("SGL-1", Singleton.ELLIPSIS),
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
          computedAnew("SGL-2", Singleton.EMPTY_TUPLE),
          computedAnew("SGL-2", Singleton.EMPTY_BYTES),
          new Fault(
              "SGL-3",
              "each empty frozenset is a new object",
              "found two objects",
              Broken.design(Trait.FRESH_EMPTY_FROZENSETS)));

  private CacheFaults() {}

  private static Fault missesTheCache(IntegerWay broken) {
    return Fault.in(
        "INT-4",
        "the result of " + Fault.words(broken) + " misses the cache",
        "found two objects",
        IntegerType.class,
        sound ->
            new IntegerType(sound) {
              @Override
              public long compute(long value, IntegerWay way) {
                return way == broken ? allocate(value) : super.compute(value, way);
              }
            });
  }

  private static Fault computedAnew(String rule, Singleton broken) {
    return Fault.in(
        rule,
        "a computed " + Fault.words(broken) + " is a new object",
        "found two objects",
        Builtins.class,
        sound ->
            new Builtins(sound) {
              @Override
              public long singleton(Singleton which, SingletonWay way) {
                return which == broken && way == SingletonWay.COMPUTED
                    ? singletons.create(which)
                    : super.singleton(which, way);
              }
            });
  }
}
