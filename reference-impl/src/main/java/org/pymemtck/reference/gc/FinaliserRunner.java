package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Type;

/** Runs each object's finaliser at most once. */
@API(status = INTERNAL)
public class FinaliserRunner extends Mechanism {

  protected final Settings settings;
  protected final Rings rings;
  protected final Tracker tracker;
  protected final LongConsumer body;

  /** Calls {@code body} with each object whose finaliser is to run. */
  public FinaliserRunner(
      Settings settings, Memory memory, Rings rings, Tracker tracker, LongConsumer body) {
    super(memory);
    this.settings = settings;
    this.rings = rings;
    this.tracker = tracker;
    this.body = body;
  }

  /** A stand-in for another, with the same needs. */
  protected FinaliserRunner(FinaliserRunner other) {
    this(other.settings, other.memory, other.rings, other.tracker, other.body);
  }

  /** Finalises an object whose count has reached zero, and says whether that revived it. */
  public boolean resurrects(long object) {
    if (!isPending(object)) {
      return false;
    }
    // The finaliser needs a live object. Dropping this reference as usual would release it again.
    write(object, Heap.COUNT, 1);
    if (settings.has(Trait.FINALISED_AS_YOUNG)) {
      tracker.untrack(object);
      tracker.track(object);
    }
    runOnce(object);
    long left = counts.countOf(object) - 1;
    write(object, Heap.COUNT, left);
    return left > 0;
  }

  /** Runs the finaliser of a live object, unless it has none or it has run. */
  public void runOnce(long object) {
    if (isPending(object)) {
      markFinalised(object);
      run(object);
    }
  }

  /** Calls {@code __del__}. */
  protected void run(long object) {
    ProgramException.ignoreIn(body, object);
  }

  /** Whether the object has a finaliser that has yet to run. */
  protected boolean isPending(long object) {
    return heap.typeOf(object) == Type.FINALISABLE
        && !rings.hasFlag(Rings.headOf(object), Rings.FINALISED);
  }

  /** Notes in the head that the finaliser has had its turn. */
  protected void markFinalised(long object) {
    rings.setFlag(Rings.headOf(object), Rings.FINALISED);
  }
}
