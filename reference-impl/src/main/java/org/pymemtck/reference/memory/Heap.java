package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * Objects as blocks. Each starts with a header of two words, its count and its type. A collectable
 * one has a collector head before that.
 */
@API(status = INTERNAL)
public class Heap {
  /** Hears of the blocks of collectable objects, by which a collector may pace itself. */
  public interface Listener {
    /** A collectable object has got a block from the allocator. */
    void blockAllocated();

    /** A collectable object's block goes back to the allocator. */
    void blockFreed();
  }

  /** The words in a collector head. */
  public static final int HEAD = 2;

  /** The index of the reference count. */
  public static final int COUNT = 0;

  /** The index of the type. */
  public static final int TYPE = 1;

  /** The words in a header. */
  public static final int HEADER = 2;

  private static final Type[] TYPES = Type.values();

  protected final Arena arena;
  protected final BlockAllocator allocator;
  protected final Counts counts;
  protected final Function<Type, ObjectType> families;
  protected final Listener listener;

  /** Finds the slots of each type in {@code families}. */
  public Heap(
      Arena arena,
      BlockAllocator allocator,
      Counts counts,
      Function<Type, ObjectType> families,
      Listener listener) {
    this.arena = arena;
    this.allocator = allocator;
    this.counts = counts;
    this.families = families;
    this.listener = listener;
  }

  /** A stand-in for another, with the same needs. */
  protected Heap(Heap other) {
    this(other.arena, other.allocator, other.counts, other.families, other.listener);
  }

  /** Makes an untracked object of zeroed words, with one reference. */
  public long allocate(Type type, int words) {
    if (!hasHead(type)) {
      return initialise(allocator.allocate(words, BlockAllocator.Role.OBJECT), type);
    }
    long head = allocator.allocate(HEAD + words, BlockAllocator.Role.HEADED_OBJECT);
    listener.blockAllocated();
    return initialise(Arena.offset(head, HEAD), type);
  }

  /** Writes the header of a new or a reused block. */
  @SuppressWarnings("EnumOrdinal") // The number never leaves this arena.
  public long initialise(long object, Type type) {
    arena.write(object, COUNT, 1);
    arena.write(object, TYPE, type.ordinal());
    return object;
  }

  /** Makes one of the runtime's global objects. */
  public long allocateGlobal(Type type, int words) {
    int prefix = hasHead(type) ? HEAD : 0;
    return initialiseGlobal(Arena.offset(allocator.reserve(prefix + words), prefix), type);
  }

  /** Writes the header of a global object. */
  public long initialiseGlobal(long object, Type type) {
    initialise(object, type);
    arena.write(object, COUNT, counts.globalCount(object));
    return object;
  }

  /** Gives a dead object's block back to the allocator. */
  public void free(long object) {
    if (isCollectable(object)) {
      listener.blockFreed();
    }
    allocator.free(blockOf(object));
  }

  /** Gives back the block of a collectable object that a free list has kept. */
  public void freeKept(long object) {
    listener.blockFreed();
    allocator.free(Arena.offset(object, -HEAD));
  }

  /** Where the object's block starts. */
  public long blockOf(long object) {
    return isCollectable(object) ? Arena.offset(object, -HEAD) : object;
  }

  /** The type of an object. */
  public Type typeOf(long object) {
    long word = arena.read(object, TYPE);
    if (word < 0 || word >= TYPES.length) {
      throw new MemoryFault("use after free: there is no live object", object);
    }
    return TYPES[(int) word];
  }

  /** Whether the object has a collector head. */
  public boolean isCollectable(long object) {
    return hasHead(typeOf(object));
  }

  /** Whether objects of a type get a collector head. */
  protected boolean hasHead(Type type) {
    return type.isCollectable();
  }

  /** The slots of the object's type. */
  public ObjectType familyOf(long object) {
    return families.apply(typeOf(object));
  }

  /** Python's {@code hash}. */
  public long hash(long object) {
    return familyOf(object).hash(object);
  }

  /** Python's {@code ==} on dict keys. */
  public boolean equal(long one, long other) {
    ObjectType family = familyOf(one);
    return one == other || (family.equals(familyOf(other)) && family.hasSameValue(one, other));
  }
}
