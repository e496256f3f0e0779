package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.reference.gc.ProgramException;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.gc.WeakTable;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.WeakReferences.Notice;
import org.pymemtck.spi.WeakReferences.Reaction;

/**
 * Weak reference objects, and the callbacks that the kit asks for. They hold nothing that is
 * counted.
 */
@API(status = INTERNAL)
public class WeakReferenceType extends ObjectType {
  private static final int TAG = WeakTable.CALLBACK + 1;
  private static final int WORDS = TAG + 1;
  private static final long LOGS = 1;
  private static final long RAISES = 2;

  private final List<Notice> log = new ArrayList<>();
  protected final Tracker tracker;
  protected final WeakTable table;

  public WeakReferenceType(Memory memory, Tracker tracker, WeakTable table) {
    super(memory);
    this.tracker = tracker;
    this.table = table;
  }

  /** A stand-in for another, with the same needs. */
  protected WeakReferenceType(WeakReferenceType other) {
    this(other.memory, other.tracker, other.table);
  }

  /** Makes a weak reference to an object. */
  public long create(long target, int tag, Reaction reaction) {
    long reference = heap.allocate(Type.WEAK_REFERENCE, WORDS);
    write(
        reference,
        WeakTable.CALLBACK,
        switch (reaction) {
          case NONE -> 0;
          case LOG -> LOGS;
          case RAISE -> RAISES;
        });
    write(reference, TAG, tag);
    table.link(reference, target);
    tracker.track(reference);
    return reference;
  }

  /** The object that a weak reference gives, borrowed, or 0. */
  public long target(long reference) {
    return table.target(reference);
  }

  /** The body of a callback. */
  public void callBack(long reference) {
    log.add(new Notice((int) read(reference, TAG), target(reference) == 0));
    if (read(reference, WeakTable.CALLBACK) == RAISES) {
      throw new ProgramException("a callback");
    }
  }

  /** The runs of callbacks, in order. */
  public List<Notice> log() {
    return List.copyOf(log);
  }

  @Override
  public int sizeOf(long reference) {
    return WORDS;
  }
}
