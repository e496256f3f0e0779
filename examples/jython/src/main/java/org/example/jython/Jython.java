package org.example.jython;

import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;
import org.python.Version;

/** Jython, a Python 2 whose objects are Java objects, and are freed by Java's collector. */
public final class Jython implements Implementation {
  // Starting takes seconds, so all sessions share one interpreter and keep nothing in it.
  private final Interpreter python = new Interpreter();

  @Override
  public Descriptor describe() {
    return new Descriptor("jython", Version.PY_VERSION, "");
  }

  @Override
  public int edition() {
    return 3;
  }

  @Override
  public Session open(Mode mode) {
    if (mode != Mode.DEFAULT) {
      throw new UnsupportedException("Jython has one mode");
    }
    return new JythonSession(python);
  }
}
