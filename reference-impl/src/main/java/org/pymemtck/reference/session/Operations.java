package org.pymemtck.reference.session;

import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.runtime.Interpreter;
import org.pymemtck.reference.runtime.InterpreterList;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.runtime.Slots;

/** Some capabilities of a session, which work on the slots of the running interpreter. */
abstract class Operations extends Mechanism {
  private final InterpreterList interpreters;
  final Scheduler scheduler;

  Operations(Machine vm) {
    super(vm.memory());
    interpreters = vm.interpreters();
    scheduler = vm.gc().scheduler();
  }

  final Interpreter interpreter() {
    return interpreters.current();
  }

  final Slots slots() {
    return interpreter().slots();
  }

  /** The object in a full slot, borrowed. */
  final long at(int slot) {
    return slots().get(slot);
  }

  /** The object in a full slot, which must be of one of these types. */
  final long at(int slot, Type... expected) {
    Type type = heap.typeOf(at(slot));
    for (Type allowed : expected) {
      if (type == allowed) {
        return at(slot);
      }
    }
    throw new IllegalArgumentException(
        "slot " + slot + " holds a " + type + ", not a " + expected[0]);
  }

  /** The instance in a slot. */
  final long instanceAt(int slot) {
    return at(slot, Type.INSTANCE, Type.FINALISABLE);
  }

  /** The dict in a slot. */
  final long dictAt(int slot) {
    return at(slot, Type.DICT, Type.DICT_SUBCLASS);
  }

  /** Hands a reference to an empty slot. Nothing is half made by then, so this is a safe point. */
  final void store(int slot, long owned) {
    slots().put(slot, owned);
    scheduler.runIfDue();
  }
}
