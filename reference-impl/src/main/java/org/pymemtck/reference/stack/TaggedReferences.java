package org.pymemtck.reference.stack;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Singletons;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.StackRefs.Check;
import org.pymemtck.spi.StackRefs.Constant;

/**
 * Stack references. Most references on the evaluation stack live for an instruction or two, and
 * counting them is wasted work. The two low bits of a word say whether it owns a count.
 */
@API(status = INTERNAL)
public class TaggedReferences extends Mechanism {
  /** The bits of the tag. */
  public static final long TAG = 3;

  /** The tag of an address that owns a count. */
  public static final long OWNED = 0;

  /**
   * The tag of an address that owns none: it is borrowed, or the object is immortal or deferred.
   */
  public static final long UNCOUNTED = 1;

  /** The tag of an integer that is held in the word itself. */
  public static final long INTEGER = 3;

  /** How far an inline integer is shifted. */
  public static final int TAG_BITS = 2;

  /** The null object, on which there is no count to own. */
  public static final long NULL = UNCOUNTED;

  /** The one tag that is left over. */
  public static final long ERROR = 2;

  private static final long LARGEST_INTEGER = Long.MAX_VALUE >> TAG_BITS;

  protected final Settings settings;
  protected final Singletons singletons;

  public TaggedReferences(Settings settings, Memory memory, Singletons singletons) {
    super(memory);
    this.settings = settings;
    this.singletons = singletons;
  }

  /** A stand-in for another, with the same needs. */
  protected TaggedReferences(TaggedReferences other) {
    this(other.settings, other.memory, other.singletons);
  }

  /** The word of a constant. */
  public long constant(Constant which) {
    return switch (which) {
      case NULL -> NULL;
      case ERROR -> ERROR;
      case NONE -> singletons.get(Singleton.NONE) | UNCOUNTED;
      case TRUE -> singletons.get(Singleton.TRUE) | UNCOUNTED;
      case FALSE -> singletons.get(Singleton.FALSE) | UNCOUNTED;
    };
  }

  /** Applies a test. */
  public boolean check(long ref, Check check) {
    return switch (check) {
      case IS_NULL -> ref == constant(Constant.NULL);
      case IS_ERROR -> ref == constant(Constant.ERROR);
      case IS_NONE -> isSingleton(ref, Singleton.NONE);
      case IS_TRUE -> isSingleton(ref, Singleton.TRUE);
      case IS_FALSE -> isSingleton(ref, Singleton.FALSE);
      case IS_TAGGED_INT -> isInteger(ref);
      case LONG_CHECK -> isInteger(ref) || isIntegerObject(ref);
    };
  }

  private boolean isSingleton(long ref, Singleton which) {
    return (ref & ~UNCOUNTED) == singletons.get(which);
  }

  private boolean isIntegerObject(long ref) {
    // bool is a subclass of int.
    return heap.typeOf(objectOf(ref)) == Type.INTEGER
        || isSingleton(ref, Singleton.TRUE)
        || isSingleton(ref, Singleton.FALSE);
  }

  /** {@code FromPyObjectNew}. */
  public long fromNew(long object) {
    requireObject(object);
    return needsNoCount(object) ? object | UNCOUNTED : counts.take(object);
  }

  /** {@code FromPyObjectSteal}. */
  public long fromSteal(long object) {
    requireObject(object);
    return counts.isImmortal(object) && !settings.has(Trait.FREE_THREADED)
        ? object | UNCOUNTED
        : object;
  }

  /** {@code FromPyObjectBorrow}. */
  public long fromBorrow(long object) {
    requireObject(object);
    return object | UNCOUNTED;
  }

  /** {@code AsPyObjectBorrow}, which alone takes NULL. */
  public long asBorrow(long ref) {
    return ref == NULL ? 0 : objectOf(ref);
  }

  /** {@code AsPyObjectNew}. */
  public long asNew(long ref) {
    return counts.take(objectOf(ref));
  }

  /** {@code AsPyObjectSteal}. The caller gets a count, whether or not the reference had one. */
  public long asSteal(long ref) {
    return ownsCount(ref) ? objectOf(ref) : counts.take(objectOf(ref));
  }

  /** {@code DUP}. */
  public long dup(long ref) {
    requireValue(ref);
    if (ownsCount(ref)) {
      counts.take(objectOf(ref));
    }
    return ref;
  }

  /** {@code Borrow}. An inline integer has the bit already. */
  public long borrow(long ref) {
    return ref | UNCOUNTED;
  }

  /** {@code MakeHeapSafe}: only a borrow depends on someone else to keep its object alive. */
  public long makeHeapSafe(long ref) {
    boolean uncountedObject = (ref & TAG) == UNCOUNTED && ref != NULL;
    return uncountedObject ? fromNew(objectOf(ref)) : ref;
  }

  /** {@code CLOSE}. */
  public void close(long ref) {
    requireValue(ref);
    if (ownsCount(ref)) {
      counts.drop(objectOf(ref));
    }
  }

  /** {@code XCLOSE}. */
  public void xclose(long ref) {
    if (ref != NULL) {
      close(ref);
    }
  }

  /** {@code CLEAR}: closes the reference, and returns what is left in its place. */
  public long clear(long ref) {
    xclose(ref);
    return NULL;
  }

  /** {@code TagInt}. */
  public long tagInt(long value) {
    return (value << TAG_BITS) | INTEGER;
  }

  /** {@code UntagInt}. The shift is signed, so negative values come back. */
  public long untagInt(long ref) {
    if (!isInteger(ref)) {
      throw new RefusedException("the stack reference is not an inline integer");
    }
    return ref >> TAG_BITS;
  }

  /** {@code IncrementTaggedIntNoOverflow}. */
  public long increment(long ref) {
    if (untagInt(ref) == LARGEST_INTEGER) {
      throw new RefusedException("the inline integer would overflow");
    }
    return ref + (1 << TAG_BITS);
  }

  /** Whether the word holds an integer. */
  public boolean isInteger(long ref) {
    return (ref & TAG) == INTEGER;
  }

  /** {@code RefcountOnObject}, by which code outside this class decides whether to drop a count. */
  public boolean isCountedOnObject(long ref) {
    return ownsCount(ref);
  }

  /** Whether closing the reference drops a count. */
  public boolean ownsCount(long ref) {
    return (ref & TAG) == OWNED;
  }

  /** Whether something other than its count keeps the object alive while a frame holds it. */
  protected boolean needsNoCount(long object) {
    return counts.isImmortal(object) || counts.isDeferred(object);
  }

  /** The object behind a reference that has one. */
  protected long objectOf(long ref) {
    requireValue(ref);
    if (isInteger(ref)) {
      throw new RefusedException("an inline integer is not an object");
    }
    return ref & ~TAG;
  }

  /** Refuses the null object. */
  protected void requireObject(long object) {
    if (object == 0) {
      throw new RefusedException("the object is null");
    }
  }

  /** Refuses NULL and ERROR. */
  protected void requireValue(long ref) {
    if (ref == NULL || ref == ERROR) {
      throw new RefusedException("the stack reference is " + (ref == NULL ? "NULL" : "ERROR"));
    }
  }
}
