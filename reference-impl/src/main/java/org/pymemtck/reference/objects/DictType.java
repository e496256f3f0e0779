package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.RefusedException;

/**
 * Dict objects. A combined dict keeps its values in its keys table. A split one shares its table
 * with the other instances of a class, and keeps its values in an array of its own.
 */
@API(status = INTERNAL)
public class DictType extends ObjectType {
  /** The index of the number of entries. */
  protected static final int USED = Heap.HEADER;

  /** The index of the keys table. */
  protected static final int KEYS = USED + 1;

  /** The index of the array of values, which is 0 in a combined dict. */
  protected static final int VALUES = KEYS + 1;

  /** The words of a dict object. */
  protected static final int WORDS = VALUES + 1;

  protected final Settings settings;
  protected final Tracker tracker;
  protected final KeysType keys;
  protected final Supplier<FreeListSet> freeLists;

  public DictType(
      Settings settings,
      Memory memory,
      Tracker tracker,
      KeysType keys,
      Supplier<FreeListSet> freeLists) {
    super(memory);
    this.settings = settings;
    this.tracker = tracker;
    this.keys = keys;
    this.freeLists = freeLists;
  }

  /** A stand-in for another, with the same needs. */
  protected DictType(DictType other) {
    this(other.settings, other.memory, other.tracker, other.keys, other.freeLists);
  }

  /** How many dict objects the free list keeps. */
  protected int listDepth() {
    return 80;
  }

  /** The free list for dict objects. */
  public FreeList list() {
    return freeLists.get().dicts();
  }

  /** Whether dicts of a type enter and leave the free list. A subclass may have another layout. */
  protected boolean isRecycled(Type type) {
    return type == Type.DICT;
  }

  /** Makes an empty dict. It gets a table of its own with its first key. */
  public long create(Type type) {
    long dict = allocate(type);
    reset(dict);
    if (type != Type.DICT || !settings.has(Trait.DICTS_TRACKED_LAZILY)) {
      tracker.track(dict);
    }
    return dict;
  }

  /** Makes a dict, and stores each key with the value that follows it. */
  public long createFilled(Type type, long[] keysAndValues) {
    long dict = create(type);
    return finish(
        dict,
        () -> {
          for (int i = 0; i < keysAndValues.length; i += 2) {
            put(dict, keysAndValues[i], keysAndValues[i + 1]);
          }
        });
  }

  /** Makes an empty dict that becomes a user of a shared table. */
  public long createSplit(long sharedTable) {
    long dict = create(Type.DICT);
    int capacity = keys.capacity(keys.log2Size(sharedTable));
    return finish(
        dict,
        () -> {
          write(dict, VALUES, allocator.allocate(capacity, BlockAllocator.Role.RAW));
          write(dict, KEYS, keys.share(sharedTable));
        });
  }

  /** A dict object, from the free list if that has one. */
  protected long allocate(Type type) {
    long kept = isRecycled(type) ? list().pop() : 0;
    return kept == 0 ? heap.allocate(type, WORDS) : heap.initialise(kept, type);
  }

  /** Makes a dict empty, without a thought for what it held. */
  protected void reset(long dict) {
    write(dict, USED, 0);
    write(dict, KEYS, keys.emptyTable());
    write(dict, VALUES, 0);
  }

  /** {@code dict[key] = value}. */
  public void put(long dict, long key, long value) {
    int entry = keys.find(tableOf(dict), key);
    if (entry == KeysType.ABSENT) {
      makeRoom(dict, key);
      entry = keys.add(tableOf(dict), counts.take(key));
    }
    maintainTracking(dict, key, value);
    long cell = valueCell(dict, entry);
    if (arena.read(cell) == 0) {
      write(dict, USED, length(dict) + 1L);
    }
    replace(cell, 0, counts.take(value));
  }

  /** Tracks a dict that was left untracked, once it holds something that may be tracked. */
  protected void maintainTracking(long dict, long key, long value) {
    if (settings.has(Trait.DICTS_TRACKED_LAZILY)
        && !tracker.isTracked(dict)
        && (tracker.mayBeTracked(key) || tracker.mayBeTracked(value))) {
      tracker.track(dict);
    }
  }

  /** Moves to a new table if this one is full, or is for strings and the key is something else. */
  protected void makeRoom(long dict, long key) {
    long table = tableOf(dict);
    boolean wasStringsOnly = keys.holdsStringsOnly(table);
    boolean stringsOnly = wasStringsOnly && isExactString(key);
    if (!keys.hasRoom(table) || stringsOnly != wasStringsOnly) {
      resize(dict, grownLog2Size(length(dict)), stringsOnly);
    }
  }

  /** Whether a table for strings can take the key. A subclass could redefine equality. */
  protected boolean isExactString(long key) {
    return heap.typeOf(key) == Type.STRING;
  }

  /** The smallest table with three slots for each entry, so that the entries can double. */
  protected int grownLog2Size(int used) {
    int slots = Math.max(3 * used, 1 << KeysType.SMALLEST);
    return Integer.SIZE - Integer.numberOfLeadingZeros(slots - 1);
  }

  /** Moves the live entries into a new combined table. If there is none to be had, they stay. */
  protected void resize(long dict, int log2Size, boolean stringsOnly) {
    long old = tableOf(dict);
    long table = keys.create(log2Size, stringsOnly);
    for (int entry = 0; entry < keys.entries(old); entry++) {
      long value = arena.read(valueCell(dict, entry));
      if (value != 0) {
        // A shared table keeps its keys, so the new one needs references of its own.
        long key = keys.key(old, entry);
        int moved = keys.add(table, isSplit(dict) ? counts.take(key) : key);
        arena.write(keys.valueCell(table, moved), value);
      }
    }
    write(dict, KEYS, table);
    if (isSplit(dict)) {
      allocator.free(read(dict, VALUES));
      write(dict, VALUES, 0);
      keys.release(old);
    } else if (old != keys.emptyTable()) {
      giveUpOutgrown(old);
    }
  }

  /** Lets go of a combined table whose entries have moved to another. */
  protected void giveUpOutgrown(long table) {
    keys.giveUp(table);
  }

  /** The value for a key, borrowed, or 0. */
  public long get(long dict, long key) {
    int entry = keys.find(tableOf(dict), key);
    return entry == KeysType.ABSENT ? 0 : arena.read(valueCell(dict, entry));
  }

  /** {@code del dict[key]}, for a key that is present. */
  public void remove(long dict, long key) {
    int entry = keys.find(tableOf(dict), key);
    long cell = valueCell(dict, entry);
    long value = arena.read(cell);
    arena.write(cell, 0);
    write(dict, USED, length(dict) - 1L);
    if (!isSplit(dict)) {
      replace(keys.keyCell(tableOf(dict), entry), 0, 0);
    }
    counts.drop(value);
  }

  /** {@code dict.update(source)}. */
  public void update(long dict, long source) {
    long table = tableOf(source);
    for (int entry = 0; entry < keys.entries(table); entry++) {
      long key = keys.key(table, entry);
      visit(valueCell(source, entry), 0, value -> put(dict, key, value));
    }
  }

  /** The number of entries. */
  public int length(long dict) {
    return (int) read(dict, USED);
  }

  /** The dict's keys table. */
  public long tableOf(long dict) {
    return read(dict, KEYS);
  }

  /** Whether the values are in an array of their own. */
  public boolean isSplit(long dict) {
    return read(dict, VALUES) != 0;
  }

  private long valueCell(long dict, int entry) {
    return isSplit(dict)
        ? Arena.offset(read(dict, VALUES), entry)
        : keys.valueCell(tableOf(dict), entry);
  }

  @Override
  public int sizeOf(long dict) {
    return WORDS;
  }

  @Override
  public void traverse(long dict, LongConsumer visitor) {
    long table = tableOf(dict);
    for (int entry = 0; entry < keys.entries(table); entry++) {
      visit(valueCell(dict, entry), 0, visitor);
      if (!isSplit(dict)) {
        visit(keys.keyCell(table, entry), 0, visitor);
      }
    }
  }

  @Override
  public void clear(long dict) {
    long table = tableOf(dict);
    long values = read(dict, VALUES);
    // The dict is empty before any entry goes, in case a finaliser looks at it.
    reset(dict);
    if (values != 0) {
      releaseValues(values, keys.entries(table));
    }
    releaseTable(table);
  }

  /** Drops the values of a split dict, and frees their array. */
  protected void releaseValues(long values, int entries) {
    for (int entry = 0; entry < entries; entry++) {
      counts.dropIfPresent(read(values, entry));
    }
    allocator.free(values);
  }

  /** Lets go of the table of a dict that is cleared or dead. */
  protected void releaseTable(long table) {
    keys.release(table);
  }

  @Override
  public void deallocate(long dict) {
    clear(dict);
    if (!keep(dict)) {
      heap.free(dict);
    }
  }

  /** Offers a dead, empty dict to the free list, and says whether that kept it. */
  protected boolean keep(long dict) {
    return isRecycled(heap.typeOf(dict)) && list().offer(dict, listDepth());
  }

  @Override
  public long hash(long dict) {
    throw new RefusedException("unhashable type");
  }

  @Override
  public boolean needsTracking(long dict) {
    boolean[] needed = {false};
    traverse(dict, content -> needed[0] |= tracker.mayBeTracked(content));
    return needed[0];
  }
}
