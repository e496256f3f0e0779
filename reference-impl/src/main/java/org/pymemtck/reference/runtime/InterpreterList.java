package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** The interpreters of a runtime, of which one runs at a time. */
@API(status = INTERNAL)
public final class InterpreterList {
  private final List<Interpreter> all = new ArrayList<>();
  private final Supplier<Interpreter> newInterpreter;
  private int current;

  InterpreterList(Supplier<Interpreter> newInterpreter) {
    this.newInterpreter = newInterpreter;
  }

  /** The interpreter that is running. */
  public Interpreter current() {
    if (all.isEmpty()) {
      throw new IllegalStateException("the runtime is finalised");
    }
    return all.get(current);
  }

  /** Lets another interpreter run. */
  public void switchTo(int interpreter) {
    if (interpreter < 0 || interpreter >= all.size()) {
      throw new IllegalArgumentException("there is no interpreter " + interpreter);
    }
    current = interpreter;
  }

  /** Every interpreter, by number. */
  public List<Interpreter> all() {
    return List.copyOf(all);
  }

  /** Adds an interpreter, and returns its number. */
  int add() {
    all.add(newInterpreter.get());
    return all.size() - 1;
  }

  int size() {
    return all.size();
  }

  void clear() {
    all.clear();
  }
}
