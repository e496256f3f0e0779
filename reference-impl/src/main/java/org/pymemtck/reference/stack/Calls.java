package org.pymemtck.reference.stack;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.Singletons;
import org.pymemtck.spi.FrameLifetimes.Finish;
import org.pymemtck.spi.FrameLifetimes.Loss;
import org.pymemtck.spi.FrameLifetimes.Progress;
import org.pymemtck.spi.Scalars;

/**
 * Frames that end, and frames that move to the heap as generators or frame objects.
 *
 * <p>A borrow is safe while its lender, a local of the same frame or of a caller, stays as it is.
 * Wherever that ends, the borrow has to get a count of its own first.
 */
@API(status = INTERNAL)
public class Calls extends Mechanism {
  /** The field of a frame on the heap that holds its local. */
  protected static final int LOCAL = 0;

  /** The field that holds the value on its evaluation stack. */
  protected static final int OPERAND = 1;

  /** The field that holds True while a {@code try} block is open. */
  protected static final int IN_TRY = 2;

  protected final Singletons singletons;
  protected final RecordType records;
  protected final TaggedReferences references;

  public Calls(
      Memory memory, Singletons singletons, RecordType records, TaggedReferences references) {
    super(memory);
    this.singletons = singletons;
    this.records = records;
    this.references = references;
  }

  /** A stand-in for another, with the same needs. */
  protected Calls(Calls other) {
    this(other.memory, other.singletons, other.records, other.references);
  }

  /** Makes a generator that holds two objects. */
  public long generator(Progress progress, long local, long operand) {
    return records.create(
        Type.GENERATOR,
        local,
        operand,
        singletons.get(
            progress == Progress.IN_TRY ? Scalars.Singleton.TRUE : Scalars.Singleton.FALSE));
  }

  /** Finishes a generator. The object may live on for long, so its frame is emptied now. */
  public void finish(long generator, Finish how) {
    if (how == Finish.CLOSE && !isInTry(generator)) {
      discard(generator);
    } else {
      runToEnd(generator, how);
    }
  }

  private boolean isInTry(long generator) {
    return records.field(generator, IN_TRY) == singletons.get(Scalars.Singleton.TRUE);
  }

  /** With no handler to run, closing need not resume the frame at all. */
  protected void discard(long generator) {
    heap.familyOf(generator).clear(generator);
  }

  /** Resumes the frame, which uses up or unwinds its stack and then ends. */
  protected void runToEnd(long generator, Finish how) {
    empty(generator, OPERAND);
    empty(generator, LOCAL);
  }

  /** Drops what one field of a frame holds. */
  protected final void empty(long generator, int field) {
    records.assign(generator, field, singletons.none());
  }

  /**
   * Runs a function that borrows its local and then loses it. Returns a reference to the result.
   */
  public long callLosingLocal(Loss how, long ownedArgument) {
    long local = references.fromSteal(ownedArgument);
    long kept = outliveLender(references.borrow(local), how);
    references.close(local);
    return switch (how) {
      case REBOUND, DELETED, RETURNED -> references.asSteal(kept);
      case PASSED_TO_GENERATOR -> moveToHeap(Type.GENERATOR, kept);
      case PASSED_TO_KEPT_FRAME -> moveToHeap(Type.FRAME, kept);
    };
  }

  /** What becomes of a borrow whose lender is about to go. */
  protected long outliveLender(long borrowed, Loss how) {
    return references.makeHeapSafe(borrowed);
  }

  /** The callee's frame becomes an object, which takes over the reference in its local. */
  private long moveToHeap(Type type, long local) {
    return using(references.asSteal(local), object -> records.create(type, object));
  }
}
