package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.pymemtck.spi.Session;

/** The variables of the program that the kit plays. A full slot owns one reference. */
@API(status = INTERNAL)
public final class Slots {
  private long[] objects = new long[16];

  /** The object in a slot, or 0 if it is empty. */
  public long peek(int slot) {
    if (slot < 0 || slot >= Session.SLOTS) {
      throw new IllegalArgumentException("there is no slot " + slot);
    }
    return slot < objects.length ? objects[slot] : 0;
  }

  /** The object in a full slot, borrowed. */
  public long get(int slot) {
    long object = peek(slot);
    if (object == 0) {
      throw new IllegalArgumentException("slot " + slot + " is empty");
    }
    return object;
  }

  /** Hands a reference to an empty slot. */
  public void put(int slot, long owned) {
    if (peek(slot) != 0) {
      throw new IllegalArgumentException("slot " + slot + " is full");
    }
    if (slot >= objects.length) {
      objects = Arrays.copyOf(objects, 2 * Integer.highestOneBit(slot));
    }
    objects[slot] = owned;
  }

  /** Empties a slot and hands over its reference, or 0 if it had none. */
  public long take(int slot) {
    long object = peek(slot);
    if (object != 0) {
      objects[slot] = 0;
    }
    return object;
  }

  /** The number from which on every slot is empty. */
  public int end() {
    return objects.length;
  }
}
