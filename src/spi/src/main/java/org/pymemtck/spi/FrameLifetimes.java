package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** How frames end, and what outlives them. These operations may disturb free lists and counts. */
@API(status = STABLE)
public interface FrameLifetimes extends Capability {
  /** How far a generator has run. */
  enum Progress {
    /** It has not started, and both objects are its arguments. */
    UNSTARTED,
    /** It waits at a {@code yield} that no {@code try} surrounds. */
    AT_YIELD,
    /** It waits at a {@code yield} inside {@code try} and {@code finally}. */
    IN_TRY
  }

  /** How a generator is finished. Whatever it raises is caught and dropped, traceback and all. */
  enum Finish {
    /** It is resumed until it returns. */
    RETURN,
    /** Having started, it is resumed until it raises an exception of its own. */
    RAISE,
    /** By its {@code throw} method. */
    THROW,
    /** By its {@code close} method. */
    CLOSE
  }

  /**
   * A function that loads its local {@code x}, and then loses that local before it is done with the
   * value.
   */
  enum Loss {
    /** {@code return (x, x := None)[0]}. */
    REBOUND,
    /** {@code y = x; del x; return y}. */
    DELETED,
    /** {@code return x}. */
    RETURNED,
    /** {@code return g(x)}, where g is a generator function. */
    PASSED_TO_GENERATOR,
    /** {@code return f(x)}, where f returns its own frame object. */
    PASSED_TO_KEPT_FRAME
  }

  /**
   * Makes a generator. Once it has started, it holds one object in a local and the other on its
   * evaluation stack alone.
   */
  void generator(int slot, Progress progress, int local, int operand);

  /** Finishes the generator in the slot, which goes on holding it. */
  void finishGenerator(int slot, Finish how);

  /**
   * Calls a function whose local {@code x} takes over the reference of {@code source}, which is
   * empty afterwards, and puts the result into the slot.
   */
  void callLosingLocal(int slot, Loss how, int source);
}
