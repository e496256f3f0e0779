package org.pymemtck.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.FrameStack;

/** What belongs to one interpreter rather than to the whole runtime. */
public final class Interpreter {
  public final Slots slots = new Slots();
  public final FreeList dictList;
  public final FreeList keysList;

  public final CollectorState gc;
  public final DebugTable debugTable;

  /** Strings by their text, where each interpreter interns for itself. */
  public final Map<String, Long> interned = new HashMap<>();

  /** The variables that hold stack references, by number. */
  public final Map<Integer, Long> variables = new HashMap<>();

  /** The running frames, by number. */
  public final Map<Integer, FrameStack.Frame> frames = new LinkedHashMap<>();

  private final Machine vm;
  private final List<FreeList> tupleLists = new ArrayList<>();

  /** Makes an interpreter with empty free lists and empty generations. */
  public Interpreter(Machine vm) {
    this.vm = vm;
    dictList = vm.parts.freeList(vm, FreeList.Use.DICTS);
    keysList = vm.parts.freeList(vm, FreeList.Use.KEYS);

    gc = new CollectorState(vm);
    debugTable = vm.parts.debugTable(vm);
  }

  /** The free list for tuples of a size. */
  public FreeList tupleList(int size) {
    while (tupleLists.size() <= size) {
      tupleLists.add(vm.parts.freeList(vm, FreeList.Use.TUPLES));
    }
    return tupleLists.get(size);
  }

  /** The tuple lists that have been used so far. */
  public List<FreeList> tupleLists() {
    return Collections.unmodifiableList(tupleLists);
  }
}
