package org.example.jython;

import java.util.List;
import java.util.Map;
import org.pymemtck.spi.AllocationFailures;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.ReferenceCounts;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.Slots;
import org.pymemtck.spi.UnsupportedException;
import org.python.core.PyObject;

/** Hands out the capabilities, which are spread over three classes, or says why one is missing. */
final class JythonSession implements Session {
  private static final Map<Class<?>, String> MISSING =
      Map.of(
          Allocator.class, "Jython's id() is a serial number, not an address",
          FreeLists.class, "Jython leaves dead objects to Java's collector",
          ReferenceCounts.class, "Jython counts no references",
          Generations.class, "Jython's gc module implements no thresholds",
          AllocationFailures.class, "Java's allocator cannot be told to fail");

  private final Slots<PyObject> slots = new Slots<>();
  private final List<Capability> parts;

  JythonSession(Interpreter python) {
    parts =
        List.of(new Values(python, slots), new Holders(python, slots), new Lives(python, slots));
  }

  @Override
  public <T extends Capability> T capability(Class<T> type) {
    String reason = MISSING.getOrDefault(type, "the adapter has no " + type.getSimpleName());
    return parts.stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new UnsupportedException(reason));
  }

  @Override
  public void close() {
    slots.releaseAll();
  }
}
