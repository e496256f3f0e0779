package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * Running functions, halted between instructions. Each frame has one local and an evaluation stack,
 * onto which the kit pushes one value at a time.
 */
@API(status = STABLE)
public interface Frames extends Capability {
  /** The instructions that push a local. */
  enum Load {
    LOAD_FAST,
    LOAD_FAST_BORROW
  }

  /** Objects whose counting a free-threaded runtime defers. */
  enum Deferred {
    TYPE,
    METHOD
  }

  /** Makes a new class, or a new function as a class body would define it. */
  void deferredObject(int slot, Deferred kind);

  /**
   * Starts a frame on a thread, with the slot's object in its local as {@code FromPyObjectNew}
   * gives it. Thread 0 is the one that collects, and threads 1 to 3 are others.
   */
  void enterFrame(int frame, int thread, int slot);

  /** Pushes the local onto the evaluation stack. */
  void loadLocal(int frame, Load instruction);

  /** Clears the local. No borrow of it is on the stack. */
  void clearLocal(int frame);

  /** Takes the top value off the evaluation stack and closes it. */
  void popTop(int frame);

  /** Ends the frame, the newest of its thread, and closes what it holds. */
  void leaveFrame(int frame);
}
