package org.pymemtck.kit.run;

import org.pymemtck.kit.spec.Specification;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** An implementation with no capability, which counts how it is used. */
final class Idle implements Implementation {
  private final boolean interpreter;
  volatile int opened;
  volatile int closed;

  Idle(boolean interpreter) {
    this.interpreter = interpreter;
  }

  /** What a Python would be given. */
  static Plan plan(Specification specification, Scope scope) {
    return Selection.of(specification, scope).planFor(new Idle(true));
  }

  @Override
  public Descriptor describe() {
    return new Descriptor("idle", "1", "");
  }

  @Override
  public boolean isInterpreter() {
    return interpreter;
  }

  @Override
  public synchronized Session open(Mode mode) {
    opened++;
    return new Session() {};
  }

  @Override
  public synchronized void close() {
    closed++;
  }
}
