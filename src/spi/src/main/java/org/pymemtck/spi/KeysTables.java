package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The hash table behind a dict. */
@API(status = STABLE)
public interface KeysTables extends Capability {
  /**
   * A reading of a dict's keys table.
   *
   * @param address where the table lies; dicts with no entries yet may share one static table
   * @param log2Size the base-2 logarithm of its number of slots
   * @param users its reference count
   * @param split whether the dict keeps its values in an array of its own
   */
  record KeysTable(long address, int log2Size, long users, boolean split) {}

  /** Reads the keys table of the dict in the slot. */
  KeysTable keysTable(int slot);

  /** Makes a new class, which is one user of the keys that its instances share. */
  void sharingClass(int slot);

  /**
   * Makes an empty dict with a split table: the {@code __dict__} of a passing instance of a class.
   */
  void splitDict(int slot, int sharingClass);
}
