package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.spi.RefusedException;

/** An exception that the program raised, in a finaliser or a callback. */
@API(status = INTERNAL)
public final class ProgramException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says where it was raised. */
  public ProgramException(String where) {
    super("an exception was raised in " + where);
  }

  /** Runs code that nobody called, so that nobody is there to catch what it raises. */
  public static void ignoreIn(LongConsumer code, long object) {
    try {
      code.accept(object);
    } catch (ProgramException | RefusedException unraisable) {
      // Python prints it, and goes on.
    }
  }
}
