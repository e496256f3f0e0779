package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * Running Python 3 source. A session has one namespace of global variables, which is empty when the
 * session opens. Imported modules may outlive it. What the source prints must not reach the kit as
 * a reply.
 */
@API(status = STABLE)
public interface PythonSource extends Capability {
  /**
   * How some source ended.
   *
   * @param value for an expression, its {@code str}; otherwise empty
   * @param raised the name of the exception's class, or empty if there was none
   * @param message the exception's {@code str}, or empty
   * @param line the last line of the source's own file that the exception passed through, or 0
   * @param traceback as the runtime would print it, or empty
   */
  record Ending(String value, String raised, String message, int line, String traceback) {}

  /** Executes statements in the namespace. {@code file} is their file's name in tracebacks. */
  Ending runSource(String source, String file);

  /** Evaluates an expression in the namespace. */
  Ending evaluate(String source, String file);

  /** Binds a variable to the slot's object. */
  void setVariable(String name, int slot);

  /** Moves a variable's object into the slot, and deletes the variable. False if there is none. */
  boolean takeVariable(int slot, String name);

  /**
   * Goes on in a copy of the runtime, as {@code fork} makes one, until {@link #endIsolation} or the
   * end of the session. If the copy crashes, that operation is an error, and the session goes on in
   * the original.
   *
   * @return false if no copy can be made, and nothing has changed
   */
  default boolean beginIsolation() {
    return false;
  }

  /** Gives the copy up, with all that was done in it. */
  default void endIsolation() {}

  /**
   * Says that the source may have corrupted the runtime, so that later sessions should get a fresh
   * one. Over the protocol the kit starts a new process by itself, and sends nothing.
   */
  default void markDamaged() {}
}
