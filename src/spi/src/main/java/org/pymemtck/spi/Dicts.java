package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The entries of a dict. Keys are strings, integers or instances of a subclass of {@code str}. */
@API(status = STABLE)
public interface Dicts extends Capability {
  /** {@code slot[key] = value}. */
  void put(int slot, int key, int value);

  /** Whether the dict has the key. */
  boolean contains(int slot, int key);

  /** Puts {@code dict[key]} into the slot. The key is present. */
  void lookUp(int slot, int dict, int key);

  /** {@code del slot[key]}. The key is present. */
  void remove(int slot, int key);

  /** {@code slot.clear()}. */
  void clear(int slot);
}
