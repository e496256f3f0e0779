package org.pymemtck.reference.gc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Type;

/**
 * Which weak references lead to which object. A weak reference owns no count, so its object's death
 * has to find it and clear it, before any code could follow it to a dead or half-cleared object.
 */
@API(status = INTERNAL)
public class WeakTable extends Mechanism {
  /** The index of the object that a weak reference gives, which is 0 once it is cleared. */
  public static final int TARGET = Heap.HEADER;

  /** The index of its callback, which is 0 if it has none. */
  public static final int CALLBACK = TARGET + 1;

  /** By object, its weak references, the newest first. */
  private final Map<Long, Deque<Long>> byTarget = new HashMap<>();

  protected final Settings settings;
  protected final Rings rings;
  protected final LongConsumer callback;

  /** Calls {@code callback} with each weak reference whose callback is to run. */
  public WeakTable(Settings settings, Memory memory, Rings rings, LongConsumer callback) {
    super(memory);
    this.settings = settings;
    this.rings = rings;
    this.callback = callback;
  }

  /** A stand-in for another, with the same needs. */
  protected WeakTable(WeakTable other) {
    this(other.settings, other.memory, other.rings, other.callback);
  }

  /** Points a new weak reference at an object. */
  public void link(long reference, long target) {
    write(reference, TARGET, target);
    byTarget.computeIfAbsent(target, unused -> new ArrayDeque<>()).push(reference);
  }

  /** The object that a weak reference gives, borrowed, or 0. */
  public long target(long reference) {
    return read(reference, TARGET);
  }

  /** The weak references to an object, the newest first. */
  protected List<Long> referencesTo(long object) {
    Deque<Long> references = byTarget.isEmpty() ? null : byTarget.get(object);
    return references == null ? List.of() : List.copyOf(references);
  }

  /** Makes a weak reference give nothing from now on. */
  protected void clear(long reference) {
    byTarget.computeIfPresent(
        target(reference),
        (target, references) -> {
          references.remove(reference);
          return references.isEmpty() ? null : references;
        });
    write(reference, TARGET, 0);
  }

  /**
   * Cuts an object out of the table, as a target and as a weak reference, and calls nothing back.
   */
  public void forget(long object) {
    referencesTo(object).forEach(this::clear);
    if (heap.typeOf(object) == Type.WEAK_REFERENCE) {
      clear(object);
    }
  }

  /**
   * Hears that an object's count has reached zero for good. All are cleared before any is called
   * back.
   */
  public void objectDied(long object) {
    List<Long> references = referencesTo(object);
    forget(object);
    callBack(references);
  }

  /** The first pass over a collection's garbage, before its finalisers run. */
  public void garbageFound(long unreachable) {
    List<Long> due = new ArrayList<>();
    rings.forEach(
        unreachable,
        object -> {
          List<Long> references = referencesTo(object);
          references.stream().filter(this::outlivesCollection).forEach(due::add);
          if (settings.has(Trait.WEAK_REFERENCES_CLEARED_LATE)) {
            references.stream().filter(this::hasCallback).forEach(this::clear);
          } else {
            forget(object);
          }
        });
    callBack(due);
  }

  /** The second pass, before any cycle is broken: a finaliser may have made new weak references. */
  public void garbageConfirmed(long unreachable) {
    rings.forEach(unreachable, this::forget);
  }

  /** The callback of a weak reference that is garbage could reach the rest of the garbage. */
  protected boolean outlivesCollection(long reference) {
    return !rings.hasFlag(Rings.headOf(reference), Rings.COLLECTING);
  }

  /** Runs the callbacks of cleared weak references, in order. */
  protected void callBack(List<Long> references) {
    for (long reference : references) {
      if (hasCallback(reference)) {
        ProgramException.ignoreIn(callback, reference);
      }
    }
  }

  private boolean hasCallback(long reference) {
    return read(reference, CALLBACK) != 0;
  }
}
