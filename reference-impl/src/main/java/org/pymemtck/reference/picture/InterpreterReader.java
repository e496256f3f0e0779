package org.pymemtck.reference.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.picture.Snapshot.StackWord;
import org.pymemtck.reference.runtime.Interpreter;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.runtime.Slots;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;
import org.pymemtck.spi.Generations;

/** Reads an interpreter's slots, free lists, rings and stack references. */
final class InterpreterReader {
  private final Machine vm;
  private final LongConsumer held;

  /** {@code held} is told each address that a slot or a stack reference holds. */
  InterpreterReader(Machine vm, LongConsumer held) {
    this.vm = vm;
    this.held = held;
  }

  Snapshot.InterpreterState read(Interpreter interpreter) {
    CollectorState gc = interpreter.gc();
    FreeListSet lists = interpreter.freeLists();
    Map<Integer, StackWord> variables = new TreeMap<>();
    interpreter
        .variables()
        .forEach((number, word) -> variables.put(number, variable(word, interpreter.debugTable())));
    Map<Integer, Snapshot.Frame> frames = new TreeMap<>();
    interpreter.frames().forEach((number, frame) -> frames.put(number, frame(frame)));
    return new Snapshot.InterpreterState(
        slots(interpreter.slots()),
        new Snapshot.KeptBlocks(
            lists.tuples().stream().map(FreeList::kept).toList(),
            lists.dicts().kept(),
            lists.keys().kept()),
        IntStream.rangeClosed(0, CollectorState.OLDEST)
            .mapToObj(
                age ->
                    new Snapshot.Generation(
                        members(gc.ring(age)),
                        gc.counts[age],
                        gc.thresholds[age],
                        gc.collectionsRun[age]))
            .toList(),
        members(gc.ring(Generations.PERMANENT)),
        members(gc.unreachable),
        List.copyOf(gc.garbage),
        gc.automatic,
        List.copyOf(gc.callbackLog),
        variables,
        frames,
        interpreter.debugTable().reports());
  }

  private Map<Integer, Long> slots(Slots slots) {
    Map<Integer, Long> full = new TreeMap<>();
    for (int slot = 0; slot < slots.end(); slot++) {
      if (slots.peek(slot) != 0) {
        full.put(slot, slots.get(slot));
        held.accept(slots.get(slot));
      }
    }
    return full;
  }

  private List<Long> members(long ring) {
    List<Long> members = new ArrayList<>();
    vm.gc().rings().forEach(ring, members::add);
    return members;
  }

  private Snapshot.Frame frame(FrameStack.Frame frame) {
    List<StackWord> stack = new ArrayList<>();
    frame.stack.descendingIterator().forEachRemaining(word -> stack.add(word(word, 0)));
    return new Snapshot.Frame(frame.thread, word(frame.local, 0), stack);
  }

  private StackWord variable(long id, DebugTable table) {
    DebugTable.Entry entry = table.entries().get(id);
    return entry == null ? word(id, 0) : word(entry.word, entry.madeAt);
  }

  private StackWord word(long word, int madeAt) {
    TaggedReferences references = vm.stack().references();
    if (references.isInteger(word)) {
      return new StackWord(word, 0, Long.toString(references.untagInt(word)), madeAt);
    }
    if (word == TaggedReferences.NULL || word == TaggedReferences.ERROR) {
      return new StackWord(word, 0, word == TaggedReferences.NULL ? "NULL" : "ERROR", madeAt);
    }
    long object = references.asBorrow(word);
    held.accept(object);
    return new StackWord(word, object, "", madeAt);
  }
}
