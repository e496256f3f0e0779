package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Several interpreters in one runtime. A session starts in interpreter 0. */
@API(status = STABLE)
public interface Interpreters extends Capability {
  /** Makes an interpreter, and returns its number. It has slots of its own, all empty. */
  int newInterpreter();

  /** Sends the operations that follow to this interpreter. Objects are compared by address. */
  void switchInterpreter(int interpreter);

  /** Puts into the slot what {@code sys.intern} returns for the string of {@code source}. */
  void intern(int slot, int source);
}
