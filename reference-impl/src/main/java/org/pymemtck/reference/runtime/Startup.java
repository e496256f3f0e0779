package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.memory.LongStack;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.spi.Generations;

/** The life of the runtime: making its global objects and its interpreters, and ending them. */
@API(status = INTERNAL)
public class Startup extends Mechanism {
  protected final Settings settings;
  protected final GcLayer gc;
  protected final ObjectLayer objects;
  protected final FrameStack frames;
  protected final InterpreterList interpreters;

  public Startup(
      Settings settings,
      Memory memory,
      GcLayer gc,
      ObjectLayer objects,
      FrameStack frames,
      InterpreterList interpreters) {
    super(memory);
    this.settings = settings;
    this.gc = gc;
    this.objects = objects;
    this.frames = frames;
    this.interpreters = interpreters;
  }

  /** A stand-in for another, with the same needs. */
  protected Startup(Startup other) {
    this(other.settings, other.memory, other.gc, other.objects, other.frames, other.interpreters);
  }

  /** Lays out the global objects. They lie in static memory, and outlast every finalisation. */
  public void createGlobals() {
    objects.singletons().createAll();
    objects.integers().createCache();
    objects.strings().createCache();
    objects.keys().createEmptyTable();
  }

  /** Starts a runtime that is not running. */
  public void initialise() {
    if (interpreters.size() == 0) {
      interpreters.switchTo(newInterpreter());
    }
  }

  /** Adds an interpreter, and returns its number. */
  public int newInterpreter() {
    return interpreters.add();
  }

  /** Ends every interpreter, the first one last. A finalised runtime has none left to end. */
  public void finalise() {
    for (int number = interpreters.size() - 1; number >= 0; number--) {
      interpreters.switchTo(number);
      endInterpreter();
    }
    if (!settings.has(Trait.LEAKS_OUTLIVE_FINALISATION)) {
      sweep();
    }
    interpreters.clear();
  }

  /** Drops everything that the running interpreter holds, and collects what that leaves behind. */
  protected void endInterpreter() {
    Interpreter interpreter = interpreters.current();
    for (int frame : List.copyOf(interpreter.frames().keySet())) {
      frames.leave(frame);
    }
    interpreter.variables().clear();
    for (int slot = 0; slot < interpreter.slots().end(); slot++) {
      counts.dropIfPresent(interpreter.slots().take(slot));
    }
    interpreter.gc().saveAll = false;
    while (!interpreter.gc().garbage.isEmpty()) {
      counts.drop(interpreter.gc().garbage.remove());
    }
    gc.tracker().unfreeze();
    // Finalisers may store their objects, which then need a second collection.
    do {
      gc.collector().collect(CollectorState.OLDEST);
    } while (objects.finaliserBodies().dropResurrected());
    // What is left outlives the rings, so it must not link to them.
    for (int generation = 0; generation <= Generations.PERMANENT; generation++) {
      long ring = interpreter.gc().ring(generation);
      while (!gc.rings().isEmpty(ring)) {
        gc.tracker().untrack(Rings.objectOf(gc.rings().next(ring)));
      }
    }
  }

  /** Frees the mortal objects that leaked counts or immortal containers kept from being freed. */
  protected void sweep() {
    LongStack spared = new LongStack();
    allocator.forEachObject(
        object -> {
          if (outlivesRuntime(object)) {
            spared.push(object);
          } else {
            memory.watches().objectFreed(object);
            gc.weakTable().forget(object);
            objects.strings().forgetIfInterned(object);
          }
        });
    Set<Long> blocks = new HashSet<>();
    while (!spared.isEmpty()) {
      blocks.add(heap.blockOf(spared.pop()));
    }
    allocator.freeAllBut(blocks);
  }

  /** Whether finalisation leaves the object where it is. */
  protected boolean outlivesRuntime(long object) {
    return counts.isImmortal(object);
  }
}
