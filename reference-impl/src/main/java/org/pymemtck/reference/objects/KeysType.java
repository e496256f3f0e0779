package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.memory.Mechanism;
import org.pymemtck.reference.memory.Memory;

/**
 * Keys tables: the hash table behind a dict, in a block of its own with a count of its users.
 *
 * <p>After a header come the slots, which are probed by open addressing and hold entry numbers, and
 * then the entries in order of insertion, each a key and a value. A third of the slots always stays
 * empty, so a probe ends. The tables that instances share leave their values unused.
 */
@API(status = INTERNAL)
public class KeysType extends Mechanism {
  /** The base-2 logarithm of the size of the smallest table. */
  public static final int SMALLEST = 3;

  /** The answer of {@link #find} for a key that is not there. */
  public static final int ABSENT = -1;

  /** The index of the count of users. */
  protected static final int USERS = 0;

  /** The index of the base-2 logarithm of the number of slots. */
  protected static final int LOG2_SIZE = 1;

  /** The index of the flag that all keys so far were exact strings. */
  protected static final int STRINGS_ONLY = 2;

  /** The index of the number of entries used up, removed ones included. */
  protected static final int ENTRIES = 3;

  /** The index of the first slot. A slot holds an entry's number plus one, or 0. */
  protected static final int SLOTS = 4;

  private static final int PERTURB_SHIFT = 5;

  private long emptyTable;

  protected final Supplier<FreeListSet> freeLists;

  public KeysType(Memory memory, Supplier<FreeListSet> freeLists) {
    super(memory);
    this.freeLists = freeLists;
  }

  /** A stand-in for another, with the same needs. */
  protected KeysType(KeysType other) {
    this(other.memory, other.freeLists);
  }

  /** Makes the table that all empty dicts share. It has one slot and room for no entry. */
  public void createEmptyTable() {
    emptyTable = allocator.reserve(wordsFor(0));
    write(emptyTable, USERS, counts.sentinel());
    write(emptyTable, STRINGS_ONLY, 1);
  }

  /** The table that all empty dicts share. */
  public long emptyTable() {
    return emptyTable;
  }

  /** How many tables the free list keeps. */
  protected int listDepth() {
    return 80;
  }

  /** The free list for tables. */
  public FreeList list() {
    return freeLists.get().keys();
  }

  /** Only the commonest shape is kept, so that any kept table fits any request for one. */
  protected boolean isRecycled(int log2Size, boolean stringsOnly) {
    return log2Size == SMALLEST && stringsOnly;
  }

  /** How many entries fit in a table. */
  public int capacity(int log2Size) {
    return (2 << log2Size) / 3;
  }

  /** The words that a table takes. */
  protected int wordsFor(int log2Size) {
    return SLOTS + (1 << log2Size) + 2 * capacity(log2Size);
  }

  /** Makes an empty table with one user. */
  public long create(int log2Size, boolean stringsOnly) {
    long table = isRecycled(log2Size, stringsOnly) ? list().pop() : 0;
    if (table == 0) {
      table = allocator.allocate(wordsFor(log2Size), BlockAllocator.Role.RAW);
    } else {
      wipe(table, log2Size);
    }
    write(table, USERS, 1);
    write(table, LOG2_SIZE, log2Size);
    write(table, STRINGS_ONLY, stringsOnly ? 1 : 0);
    return table;
  }

  /** Makes a reused table forget its earlier keys. */
  protected void wipe(long table, int log2Size) {
    arena.revive(table, wordsFor(log2Size));
  }

  /** Adds a user, and returns the table. */
  public long share(long table) {
    write(table, USERS, users(table) + 1);
    return table;
  }

  /** Takes a user away. After the last, the entries are dropped and the table is given up. */
  public void release(long table) {
    if (table == emptyTable) {
      return;
    }
    write(table, USERS, users(table) - 1);
    if (users(table) == 0) {
      dropEntries(table);
      giveUp(table);
    }
  }

  /** Drops each key and each value of a table that has no users. */
  protected void dropEntries(long table) {
    for (int entry = 0; entry < entries(table); entry++) {
      counts.dropIfPresent(key(table, entry));
      counts.dropIfPresent(arena.read(valueCell(table, entry)));
    }
  }

  /** Keeps or frees a table whose entries have been dropped or moved. */
  public void giveUp(long table) {
    boolean recycled = isRecycled(log2Size(table), holdsStringsOnly(table));
    if (!(recycled && list().offer(table, listDepth()))) {
      allocator.free(table);
    }
  }

  /** The number of the entry that has this key, or {@link #ABSENT}. */
  public int find(long table, long key) {
    return (int) read(table, SLOTS + probe(table, key)) - 1;
  }

  /** Adds an entry for an absent key, whose reference it takes over, and returns its number. */
  public int add(long table, long ownedKey) {
    int entry = entries(table);
    write(table, SLOTS + probe(table, ownedKey), entry + 1L);
    arena.write(keyCell(table, entry), ownedKey);
    write(table, ENTRIES, entry + 1L);
    return entry;
  }

  /** The slot that leads to the key, or else the empty slot at which the search for it ends. */
  private int probe(long table, long key) {
    long mask = (1L << log2Size(table)) - 1;
    long perturb = heap.hash(key);
    int slot = (int) (perturb & mask);
    while (true) {
      int entry = (int) read(table, SLOTS + slot) - 1;
      // A removed entry keeps its slot, since other keys may have probed past it.
      if (entry == ABSENT || (key(table, entry) != 0 && heap.equal(key(table, entry), key))) {
        return slot;
      }
      perturb >>>= PERTURB_SHIFT;
      slot = (int) ((5L * slot + perturb + 1) & mask);
    }
  }

  /** Whether another entry fits. */
  public boolean hasRoom(long table) {
    return entries(table) < capacity(log2Size(table));
  }

  /** An entry's key, borrowed, or 0 if the entry was removed. */
  public long key(long table, int entry) {
    return arena.read(keyCell(table, entry));
  }

  /** The address of the word that holds an entry's key. */
  public long keyCell(long table, int entry) {
    return Arena.offset(table, SLOTS + (1 << log2Size(table)) + 2 * entry);
  }

  /** The address of the word that holds an entry's value. */
  public long valueCell(long table, int entry) {
    return Arena.offset(keyCell(table, entry), 1);
  }

  /** How many entries are used up, removed ones included. */
  public int entries(long table) {
    return (int) read(table, ENTRIES);
  }

  /** How many dicts and classes use the table. */
  public long users(long table) {
    return read(table, USERS);
  }

  /** The base-2 logarithm of the number of slots. */
  public int log2Size(long table) {
    return (int) read(table, LOG2_SIZE);
  }

  /** Whether the table has held nothing but exact strings. */
  public boolean holdsStringsOnly(long table) {
    return read(table, STRINGS_ONLY) != 0;
  }
}
