package org.pymemtck.reference.session;

import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.Slots;
import org.pymemtck.reference.memory.Type;

/** Some capabilities of a session, which work on the slots of the running interpreter. */
abstract class Operations extends Mechanism {
  Operations(Machine vm) {
    super(vm);
  }

  final Slots slots() {
    return vm.interpreter().slots;
  }

  /** The object in a full slot, borrowed. */
  final long at(int slot) {
    return slots().get(slot);
  }

  /** The object in a full slot, which must be of one of these types. */
  final long at(int slot, Type... expected) {
    Type type = vm.heap.typeOf(at(slot));
    for (Type allowed : expected) {
      if (type == allowed) {
        return at(slot);
      }
    }
    throw new IllegalArgumentException(
        "slot " + slot + " holds a " + type + ", not a " + expected[0]);
  }

  /** The dict in a slot. */
  final long dictAt(int slot) {
    return at(slot, Type.DICT, Type.DICT_SUBCLASS);
  }

  /** Hands a reference to an empty slot. Nothing is half made by then, so this is a safe point. */
  final void store(int slot, long owned) {
    slots().put(slot, owned);
    vm.scheduler.runIfDue();
  }
}
