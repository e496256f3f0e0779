package org.pymemtck.reference.memory;

import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.spi.RefusedException;

/**
 * Objects as blocks. Each starts with a header of two words, its count and its type. A collectable
 * one has a collector head before that.
 */
public class Heap extends Mechanism {
  /** The index of the reference count. */
  public static final int COUNT = 0;

  /** The index of the type. */
  public static final int TYPE = 1;

  /** The words in a header. */
  public static final int HEADER = 2;

  private static final Type[] TYPES = Type.values();

  public Heap(Machine vm) {
    super(vm);
  }

  /** Makes an untracked object of zeroed words, with one reference. */
  public long allocate(Type type, int words) {
    if (!hasHead(type)) {
      return initialise(vm.allocator.allocate(words, BlockAllocator.Role.OBJECT), type);
    }
    vm.scheduler.blockAllocated();
    long head = vm.allocator.allocate(Rings.HEAD + words, BlockAllocator.Role.HEADED_OBJECT);
    return initialise(Rings.objectOf(head), type);
  }

  /** Writes the header of a new or a reused block. */
  @SuppressWarnings("EnumOrdinal") // The number never leaves this arena.
  public long initialise(long object, Type type) {
    write(object, COUNT, 1);
    write(object, TYPE, type.ordinal());
    return object;
  }

  /** Makes one of the runtime's global objects. */
  public long allocateGlobal(Type type, int words) {
    int prefix = hasHead(type) ? Rings.HEAD : 0;
    return initialiseGlobal(Arena.offset(vm.allocator.reserve(prefix + words), prefix), type);
  }

  /** Writes the header of a global object. */
  public long initialiseGlobal(long object, Type type) {
    initialise(object, type);
    write(object, COUNT, vm.counts.globalCount(object));
    return object;
  }

  /** Gives a dead object's block back to the allocator. */
  public void free(long object) {
    if (isCollectable(object)) {
      vm.scheduler.blockFreed();
    }
    vm.allocator.free(blockOf(object));
  }

  /** Gives back the block of a collectable object that a free list has kept. */
  public void freeKept(long object) {
    vm.scheduler.blockFreed();
    vm.allocator.free(Rings.headOf(object));
  }

  /** Where the object's block starts. */
  public long blockOf(long object) {
    return isCollectable(object) ? Rings.headOf(object) : object;
  }

  /** The type of an object. */
  public Type typeOf(long object) {
    long word = read(object, TYPE);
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

  /** The mechanism that knows the object's layout. */
  public ObjectType familyOf(long object) {
    return switch (typeOf(object)) {
      case CONSTANT, BYTES -> vm.singletons;
      case INTEGER -> vm.integers;
      case STRING, STRING_SUBCLASS -> vm.strings;
      case TUPLE, TUPLE_SUBCLASS -> vm.tuples;
      case LIST, SET, FROZENSET -> vm.lists;
      case DICT, DICT_SUBCLASS -> vm.dicts;
      case INSTANCE, FINALISABLE, CLASS, FUNCTION, CELL, ITERATOR -> vm.records;
    };
  }

  /** Python's {@code hash}. */
  public long hash(long object) {
    return switch (typeOf(object)) {
      case INTEGER -> vm.integers.valueOf(object);
      case STRING, STRING_SUBCLASS -> vm.strings.textOf(object).hashCode();
      case TUPLE, TUPLE_SUBCLASS -> vm.tuples.hash(object);
      case LIST, SET, DICT, DICT_SUBCLASS -> throw new RefusedException("unhashable type");
      default -> object / Arena.WORD;
    };
  }

  /** Python's {@code ==} on dict keys: by value for integers and strings, otherwise by identity. */
  public boolean equal(long one, long other) {
    ObjectType family = familyOf(one);
    if (one == other || !family.equals(familyOf(other))) {
      return one == other;
    }
    if (family instanceof StringType) {
      return vm.strings.textOf(one).equals(vm.strings.textOf(other));
    }
    return family instanceof IntegerType && vm.integers.valueOf(one) == vm.integers.valueOf(other);
  }
}
