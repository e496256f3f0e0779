package org.pymemtck.reference.objects;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;

/** The objects that the runtime keeps just one of. */
public class Singletons extends ObjectType {
  private final Map<Singleton, Long> objects = new EnumMap<>(Singleton.class);

  public Singletons(Machine vm) {
    super(vm);
  }

  /** Makes them, once for the runtime. */
  public void createAll() {
    for (Singleton which : Singleton.values()) {
      objects.put(which, create(which));
    }
  }

  /** Makes one, in static memory. */
  protected long create(Singleton which) {
    return switch (which) {
      case EMPTY_TUPLE -> vm.heap.allocateGlobal(Type.TUPLE, TupleType.ITEMS);
      case EMPTY_BYTES -> vm.heap.allocateGlobal(Type.BYTES, Heap.HEADER);
      case EMPTY_FROZENSET -> vm.heap.allocateGlobal(Type.FROZENSET, ListType.WORDS);
      default -> vm.heap.allocateGlobal(Type.CONSTANT, Heap.HEADER);
    };
  }

  /** A singleton, borrowed. */
  public long get(Singleton which) {
    return Objects.requireNonNull(objects.get(which));
  }

  /** None, borrowed. */
  public final long none() {
    return get(Singleton.NONE);
  }

  /** A new reference to a singleton. Empty containers come from their constructors. */
  public long obtain(Singleton which, SingletonWay way) {
    return switch (which) {
      case EMPTY_TUPLE -> vm.tuples.create(Type.TUPLE);
      case EMPTY_FROZENSET -> vm.lists.create(Type.FROZENSET);
      default -> vm.counts.take(get(which));
    };
  }

  @Override
  public int sizeOf(long object) {
    return Heap.HEADER;
  }
}
