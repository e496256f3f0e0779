package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * A session's slots, for an adapter whose runtime's objects are Java objects. Using it is optional.
 *
 * @param <T> the type of the runtime's objects
 */
@API(status = STABLE)
public final class Slots<T> {
  private final NavigableMap<Integer, T> full = new TreeMap<>();
  private final Consumer<? super T> drop;

  /** For a runtime that leaves its objects to Java's collector. */
  public Slots() {
    this(object -> {});
  }

  /** For a runtime that counts references: {@code drop} gives up the one that a slot owned. */
  public Slots(Consumer<? super T> drop) {
    this.drop = drop;
  }

  /** Fills an empty slot, which takes over the caller's reference. */
  public void put(int slot, T object) {
    if (full.putIfAbsent(slot, object) != null) {
      throw new IllegalStateException("slot " + slot + " is full");
    }
  }

  /** The object of a full slot. */
  public T get(int slot) {
    T object = full.get(slot);
    if (object == null) {
      throw new IllegalStateException("slot " + slot + " is empty");
    }
    return object;
  }

  /** The objects of several full slots, in the order given. */
  public List<T> getAll(int[] slots) {
    return Arrays.stream(slots).mapToObj(this::get).toList();
  }

  /** Does what {@link Identity#release} asks. A slot is empty before its object is dropped. */
  public void release(int slot, int count) {
    NavigableMap<Integer, T> range = full.subMap(slot, true, slot + count, false);
    while (!range.isEmpty()) {
      drop.accept(range.pollFirstEntry().getValue());
    }
  }

  /** Releases every slot, as the end of a session may. */
  public void releaseAll() {
    release(0, Session.SLOTS);
  }
}
