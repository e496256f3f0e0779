package org.pymemtck.reference;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.memory.LongStack;
import org.pymemtck.spi.Generations;

/** The life of the runtime: making its global objects and its interpreters, and ending them. */
public class Startup extends Mechanism {
  public Startup(Machine vm) {
    super(vm);
  }

  /** Lays out the global objects. They lie in static memory, and outlast every finalisation. */
  public void createGlobals() {
    vm.singletons.createAll();
    vm.integers.createCache();
    vm.strings.createCache();
    vm.keys.createEmptyTable();
  }

  /** Starts a runtime that is not running. */
  public void initialise() {
    if (vm.interpreters.isEmpty()) {
      vm.switchTo(newInterpreter());
    }
  }

  /** Adds an interpreter, and returns its number. */
  public int newInterpreter() {
    vm.interpreters.add(new Interpreter(vm));
    return vm.interpreters.size() - 1;
  }

  /** Ends every interpreter, the first one last. A finalised runtime has none left to end. */
  public void finalise() {
    for (int number = vm.interpreters.size() - 1; number >= 0; number--) {
      vm.switchTo(number);
      endInterpreter();
    }
    if (!vm.has(Trait.LEAKS_OUTLIVE_FINALISATION)) {
      sweep();
    }
    vm.interpreters.clear();
  }

  /** Drops everything that the running interpreter holds, and collects what that leaves behind. */
  protected void endInterpreter() {
    Interpreter interpreter = vm.interpreter();
    for (int frame : List.copyOf(interpreter.frames.keySet())) {
      vm.frames.leave(frame);
    }
    interpreter.variables.clear();
    for (int slot = 0; slot < interpreter.slots.end(); slot++) {
      vm.counts.dropIfPresent(interpreter.slots.take(slot));
    }
    interpreter.gc.saveAll = false;
    while (!interpreter.gc.garbage.isEmpty()) {
      vm.counts.drop(interpreter.gc.garbage.remove());
    }
    vm.tracker.unfreeze();
    // Finalisers may store their objects, which then need a second collection.
    do {
      vm.collector.collect(CollectorState.OLDEST);
    } while (vm.finalisers.dropResurrected());
    // What is left outlives the rings, so it must not link to them.
    for (int generation = 0; generation <= Generations.PERMANENT; generation++) {
      long ring = interpreter.gc.ring(generation);
      while (!vm.rings.isEmpty(ring)) {
        vm.tracker.untrack(Rings.objectOf(vm.rings.next(ring)));
      }
    }
  }

  /** Frees the mortal objects that leaked counts or immortal containers kept from being freed. */
  protected void sweep() {
    LongStack spared = new LongStack();
    vm.allocator.forEachObject(
        object -> {
          if (outlivesRuntime(object)) {
            spared.push(object);
          } else {
            vm.watches.objectFreed(object);
            vm.strings.forgetIfInterned(object);
          }
        });
    Set<Long> blocks = new HashSet<>();
    while (!spared.isEmpty()) {
      blocks.add(vm.heap.blockOf(spared.pop()));
    }
    vm.allocator.freeAllBut(blocks);
  }

  /** Whether finalisation leaves the object where it is. */
  protected boolean outlivesRuntime(long object) {
    return vm.counts.isImmortal(object);
  }
}
