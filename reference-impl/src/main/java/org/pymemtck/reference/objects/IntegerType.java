package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigInteger;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Scalars.IntegerWay;

/** Integers. The small ones are made at start-up, in one array, and shared by everyone. */
@API(status = INTERNAL)
public class IntegerType extends ObjectType {
  /** The words of an integer. */
  public static final int WORDS = Heap.HEADER + 1;

  /** The index of the value. */
  protected static final int VALUE = Heap.HEADER;

  private static final int HUGE_BITS = 100;
  private static final BigInteger HUGE = BigInteger.ONE.shiftLeft(HUGE_BITS);

  private long cache;

  protected final Settings settings;

  public IntegerType(Settings settings, Memory memory) {
    super(memory);
    this.settings = settings;
  }

  /** A stand-in for another, with the same needs. */
  protected IntegerType(IntegerType other) {
    this(other.settings, other.memory);
  }

  /** The first integer in the cache. */
  protected int smallestCached() {
    return -5;
  }

  /** The last integer in the cache. */
  protected int largestCached() {
    return settings.largestCachedInteger();
  }

  /** Fills the cache. */
  public void createCache() {
    cache = allocator.reserve((largestCached() - smallestCached() + 1) * WORDS);
    for (int value = smallestCached(); value <= largestCached(); value++) {
      write(heap.initialiseGlobal(cached(value), Type.INTEGER), VALUE, value);
    }
  }

  /** Where a cached integer lies. Finding it takes arithmetic alone. */
  protected long cached(int value) {
    return Arena.offset(cache, (value - smallestCached()) * WORDS);
  }

  /** A reference to an integer. Every result passes through here, so none can miss the cache. */
  public long create(long value) {
    boolean small = value >= smallestCached() && value <= largestCached();
    return small ? counts.take(cached((int) value)) : allocate(value);
  }

  /** A new integer object, whatever its value. */
  public long allocate(long value) {
    long integer = heap.allocate(Type.INTEGER, WORDS);
    write(integer, VALUE, value);
    return integer;
  }

  /** Arrives at a value by one of the ways of arithmetic. */
  public long compute(long value, IntegerWay way) {
    return create(result(value, way));
  }

  /** The value of an integer. */
  public long valueOf(long integer) {
    return read(integer, VALUE);
  }

  @Override
  public int sizeOf(long integer) {
    return WORDS;
  }

  private static long result(long value, IntegerWay way) {
    BigInteger big = BigInteger.valueOf(value);
    BigInteger modulus = value < 0 ? HUGE.negate() : HUGE;
    return switch (way) {
      case PARSE -> Long.parseLong(Long.toString(value));
      case ADD_SMALL -> Math.addExact(value - 1, 1);
      case DIVIDE_SMALL -> Math.floorDiv(value * 3, 3);
      case SUBTRACT_HUGE -> HUGE.add(big).subtract(HUGE).longValueExact();
      case DIVIDE_HUGE -> big.multiply(HUGE).divide(HUGE).longValueExact();
      case MODULO_HUGE, DIVMOD_HUGE ->
          modulus.multiply(BigInteger.valueOf(3)).add(big).remainder(modulus).longValueExact();
      case POW_MODULO -> modulus.add(big).pow(1).remainder(modulus).longValueExact();
      case SHIFT -> big.shiftLeft(HUGE_BITS).shiftRight(HUGE_BITS).longValueExact();
      case FROM_BYTES -> new BigInteger(big.toByteArray()).longValueExact();
      case FROM_FLOAT -> Math.round((double) value);
    };
  }

  @Override
  public long hash(long integer) {
    return valueOf(integer);
  }

  @Override
  public boolean hasSameValue(long one, long other) {
    return valueOf(one) == valueOf(other);
  }
}
