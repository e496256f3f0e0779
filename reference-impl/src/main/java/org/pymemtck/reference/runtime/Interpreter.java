package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.FrameStack;

/**
 * What belongs to one interpreter rather than to the whole runtime.
 *
 * @param interned strings by their text, where each interpreter interns for itself
 * @param variables the variables that hold stack references, by number
 * @param frames the running frames, by number
 */
@API(status = INTERNAL)
public record Interpreter(
    ThreadStates threads,
    CollectorState gc,
    DebugTable debugTable,
    Slots slots,
    Map<String, Long> interned,
    Map<Integer, Long> variables,
    Map<Integer, FrameStack.Frame> frames) {
  /** An interpreter that has run nothing yet. */
  Interpreter(ThreadStates threads, CollectorState gc, DebugTable debugTable) {
    this(
        threads,
        gc,
        debugTable,
        new Slots(),
        new HashMap<>(),
        new HashMap<>(),
        new LinkedHashMap<>());
  }

  /** The free lists of the running thread. */
  public FreeListSet freeLists() {
    return threads.freeLists();
  }
}
