package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The parts of a program, which a running program can make more of. */
@API(status = STABLE)
public interface Definitions extends Capability {
  /** What {@link #define} can make. */
  enum Definition {
    /** A class with one method, of which one instance has been made, called and dropped. */
    CLASS,
    /** A function that has been called once. */
    FUNCTION,
    /** The code object of a compiled expression that has been evaluated once. */
    CODE,
    /** A module that defines one function, and is not in {@code sys.modules}. */
    MODULE
  }

  /** Makes one from source, at run time. {@link Liveness#watch} takes it. */
  void define(int slot, Definition kind);
}
