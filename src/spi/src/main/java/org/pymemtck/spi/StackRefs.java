package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * The operations of {@code pycore_stackref.h}, on numbered variables that each hold one stack
 * reference. A variable keeps its word when it is closed or stolen from. An operation whose
 * precondition does not hold throws {@link RefusedException}.
 */
@API(status = STABLE)
public interface StackRefs extends Capability {
  /** The constant stack references. */
  enum Constant {
    NULL,
    ERROR,
    NONE,
    TRUE,
    FALSE
  }

  /** The tests that apply to a stack reference. */
  enum Check {
    IS_NULL,
    IS_ERROR,
    IS_NONE,
    IS_TRUE,
    IS_FALSE,
    IS_TAGGED_INT,
    LONG_CHECK
  }

  /** The three {@code FromPyObject} conversions. */
  enum Conversion {
    /** The slot keeps its reference. */
    NEW,
    /** The slot hands over its reference, and is empty afterwards. */
    STEAL,
    /** The slot keeps its reference, and is the lender. */
    BORROW
  }

  /** The word in the variable, tag included. */
  long refBits(int ref);

  /** The bytes that one stack reference takes. */
  default int refSize() {
    throw new UnsupportedException("the implementation does not offer refSize");
  }

  /** Sets the variable to a constant. */
  void refConstant(int ref, Constant which);

  /** Applies a test. */
  boolean refCheck(int ref, Check check);

  /** {@code RefcountOnObject}. */
  default boolean refOwnsCount(int ref) {
    throw new UnsupportedException("the implementation does not offer refOwnsCount");
  }

  /** Converts the slot's object. An empty slot stands for a null object. */
  void refFromObject(int ref, int slot, Conversion how);

  /** {@code AsPyObjectBorrow}: gives the object's address, or 0 for a null object. */
  long refAsObjectBorrow(int ref);

  /** {@code AsPyObjectNew}: the slot takes over the reference that it returns. */
  void refAsObjectNew(int slot, int ref);

  /** {@code AsPyObjectSteal}: the slot takes over the reference that it returns. */
  void refAsObjectSteal(int slot, int ref);

  /** Sets {@code ref} to {@code DUP(source)}. */
  void refDup(int ref, int source);

  /** Sets {@code ref} to {@code Borrow(source)}. */
  void refBorrow(int ref, int source);

  /** Replaces the reference with what {@code MakeHeapSafe} returns for it. */
  void refMakeHeapSafe(int ref);

  /** {@code CLOSE}. */
  void refClose(int ref);

  /** {@code XCLOSE}. */
  void refXclose(int ref);

  /** {@code CLEAR}. */
  void refClear(int ref);

  /** {@code TagInt}, for a value that fits in a word less two bits. */
  void refTagInt(int ref, long value);

  /** {@code UntagInt}. */
  long refUntagInt(int ref);

  /** Replaces the reference with what {@code IncrementTaggedIntNoOverflow} returns for it. */
  void refIncrement(int ref);
}
