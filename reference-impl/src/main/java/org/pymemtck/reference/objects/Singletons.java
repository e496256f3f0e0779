package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Scalars.Singleton;

/** The objects that the runtime keeps just one of. */
@API(status = INTERNAL)
public class Singletons extends ObjectType {
  private final Map<Singleton, Long> objects = new EnumMap<>(Singleton.class);

  public Singletons(Memory memory) {
    super(memory);
  }

  /** A stand-in for another, with the same needs. */
  protected Singletons(Singletons other) {
    this(other.memory);
  }

  /** Makes them, once for the runtime. */
  public void createAll() {
    for (Singleton which : Singleton.values()) {
      objects.put(which, create(which));
    }
  }

  /** Makes one, in static memory. */
  public long create(Singleton which) {
    return switch (which) {
      case EMPTY_TUPLE -> heap.allocateGlobal(Type.TUPLE, TupleType.ITEMS);
      case EMPTY_BYTES -> heap.allocateGlobal(Type.BYTES, Heap.HEADER);
      case EMPTY_FROZENSET -> heap.allocateGlobal(Type.FROZENSET, ListType.WORDS);
      default -> heap.allocateGlobal(Type.CONSTANT, Heap.HEADER);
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

  @Override
  public int sizeOf(long object) {
    return Heap.HEADER;
  }
}
