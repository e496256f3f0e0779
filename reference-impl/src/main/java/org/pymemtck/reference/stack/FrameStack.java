package org.pymemtck.reference.stack;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.spi.Frames.Load;

/** The frames of all threads. Each holds stack references, in a local and an evaluation stack. */
@API(status = INTERNAL)
public class FrameStack extends Mechanism {
  /** A function that is halted between two instructions. */
  public static final class Frame {
    public final int thread;
    public final Deque<Long> stack = new ArrayDeque<>();
    public long local;

    Frame(int thread, long local) {
      this.thread = thread;
      this.local = local;
    }
  }

  protected final TaggedReferences references;
  protected final Supplier<Map<Integer, Frame>> running;

  public FrameStack(
      Memory memory, TaggedReferences references, Supplier<Map<Integer, Frame>> running) {
    super(memory);
    this.references = references;
    this.running = running;
  }

  /** A stand-in for another, with the same needs. */
  protected FrameStack(FrameStack other) {
    this(other.memory, other.references, other.running);
  }

  /** Starts a frame with an object in its local. */
  public void enter(int number, int thread, long object) {
    running.get().put(number, new Frame(thread, references.fromNew(object)));
  }

  /** Pushes the local. A borrow is safe because the local outlives what is on the stack. */
  public void load(int number, Load instruction) {
    Frame frame = frame(number);
    boolean borrows = instruction == Load.LOAD_FAST_BORROW;
    frame.stack.push(borrows ? references.borrow(frame.local) : references.dup(frame.local));
  }

  /** Clears the local. */
  public void clearLocal(int number) {
    Frame frame = frame(number);
    frame.local = references.clear(frame.local);
  }

  /** Takes the top value off the stack and closes it. */
  public void popTop(int number) {
    references.close(frame(number).stack.pop());
  }

  /** Ends a frame, and closes what it holds. */
  public void leave(int number) {
    while (!frame(number).stack.isEmpty()) {
      popTop(number);
    }
    clearLocal(number);
    running.get().remove(number);
  }

  /** Visits each deferred object that a frame of any thread holds without a count. */
  public void forEachDeferred(LongConsumer visitor) {
    for (Frame frame : running.get().values()) {
      scan(frame, visitor);
    }
  }

  /** Looks through one frame's local and stack. */
  protected void scan(Frame frame, LongConsumer visitor) {
    visitIfDeferred(frame.local, visitor);
    for (long ref : frame.stack) {
      visitIfDeferred(ref, visitor);
    }
  }

  /** Visits the object of a reference, if that is one which its count leaves out. */
  protected final void visitIfDeferred(long ref, LongConsumer visitor) {
    long object = references.asBorrow(ref);
    if (object != 0 && !references.ownsCount(ref) && counts.isDeferred(object)) {
      visitor.accept(object);
    }
  }

  /** A running frame. */
  protected final Frame frame(int number) {
    Frame frame = running.get().get(number);
    if (frame == null) {
      throw new IllegalArgumentException("frame " + number + " is not running");
    }
    return frame;
  }
}
