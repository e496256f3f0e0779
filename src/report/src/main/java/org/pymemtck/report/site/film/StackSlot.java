package org.pymemtck.report.site.film;

import java.util.ArrayList;
import java.util.List;
import org.pymemtck.reference.picture.Snapshot;
import org.pymemtck.reference.picture.Snapshot.StackWord;

/** A place that holds a stack reference: a variable, a frame's local, or a level of its stack. */
record StackSlot(String key, String name, String title, StackWord word, boolean closed) {
  private static final int TAG_MASK = 3;

  static String keyOf(int variable) {
    return "variable " + variable;
  }

  static List<StackSlot> of(Snapshot.InterpreterState interpreter, Names names) {
    List<StackSlot> slots = new ArrayList<>();
    interpreter
        .variables()
        .forEach(
            (number, word) -> {
              String name = names.ofHandle(number).isEmpty() ? "the kit" : names.ofHandle(number);
              String made = word.madeAt() == 0 ? "" : ", made on line " + word.madeAt();
              slots.add(
                  new StackSlot(keyOf(number), name, name + made, word, names.isClosed(number)));
            });
    interpreter
        .frames()
        .forEach(
            (number, frame) -> {
              String of = " of " + names.ofHandle(number) + ", thread " + frame.thread();
              slots.add(
                  new StackSlot("local " + number, "local", "local" + of, frame.local(), false));
              for (int level = 0; level < frame.stack().size(); level++) {
                String name = "stack[" + level + "]";
                slots.add(
                    new StackSlot(name + number, name, name + of, frame.stack().get(level), false));
              }
            });
    return slots;
  }

  int tag() {
    return (int) (word.word() & TAG_MASK);
  }

  boolean owns() {
    return tag() == 0;
  }

  String meaning() {
    if (closed) {
      return "closed";
    }
    if (word.object() != 0) {
      return owns() ? "owns a count" : "owns no count";
    }
    return tag() == TAG_MASK ? "an inline integer" : "a constant";
  }
}
