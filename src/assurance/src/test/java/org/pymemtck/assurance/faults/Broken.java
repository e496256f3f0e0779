package org.pymemtck.assurance.faults;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.runtime.Parts;
import org.pymemtck.reference.session.ReferenceSession;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** Ways to break the reference. */
final class Broken {
  private Broken() {}

  /** Another design, which is a fault where the documented one is promised. */
  static Implementation design(Trait trait) {
    return new ReferenceImplementation(Presets.DOCUMENTED.with(trait));
  }

  /** The reference, with a stand-in for one of its mechanisms. */
  static <M> Implementation part(Class<M> place, UnaryOperator<M> broken) {
    return new ReferenceImplementation(
        Presets.DOCUMENTED,
        new Parts() {
          @Override
          @SuppressWarnings("unchecked") // T is M, or the class would not match.
          public <T> T choose(T standard) {
            return place.isInstance(standard) ? (T) broken.apply(place.cast(standard)) : standard;
          }
        });
  }

  /** The reference, where one type shows the collector none of its references. */
  static Implementation untraversed(Type type) {
    return switch (type) {
      case TUPLE ->
          part(
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public void traverse(long object, LongConsumer visitor) {
                      if (heap.typeOf(object) != type) {
                        super.traverse(object, visitor);
                      }
                    }

                    @Override
                    protected void dropItems(long tuple) {
                      super.traverse(tuple, counts::drop);
                    }
                  });
      case LIST, SET, FROZENSET ->
          part(
              ListType.class,
              sound ->
                  new ListType(sound) {
                    @Override
                    public void traverse(long object, LongConsumer visitor) {
                      if (heap.typeOf(object) != type) {
                        super.traverse(object, visitor);
                      }
                    }
                  });
      case DICT ->
          part(
              DictType.class,
              sound ->
                  new DictType(sound) {
                    @Override
                    public void traverse(long object, LongConsumer visitor) {
                      if (heap.typeOf(object) != type) {
                        super.traverse(object, visitor);
                      }
                    }
                  });
      default ->
          part(
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    public void traverse(long object, LongConsumer visitor) {
                      if (heap.typeOf(object) != type) {
                        super.traverse(object, visitor);
                      }
                    }
                  });
    };
  }

  /**
   * The reference, with one mechanism for a whole runtime where each interpreter should have one.
   */
  static Implementation sharing(Class<?> place) {
    return new ReferenceImplementation(
        Presets.DOCUMENTED,
        new Parts() {
          private Object first;

          @Override
          @SuppressWarnings("unchecked") // The first is of the same class.
          public <T> T choose(T standard) {
            if (standard instanceof Heap) {
              first = null; // Another runtime is being built.
            }
            if (!place.isInstance(standard)) {
              return standard;
            }
            first = first == null ? standard : first;
            return (T) first;
          }
        });
  }

  static Implementation firstInFirstOut(FreeList.Use broken) {
    return part(FreeList.class, sound -> sound.use() == broken ? new Queue(sound) : sound);
  }

  private static final class Queue extends FreeList {
    private final Deque<Long> kept = new ArrayDeque<>();

    Queue(FreeList sound) {
      super(sound);
    }

    @Override
    public void push(long dead) {
      kept.add(dead);
    }

    @Override
    public long pop() {
      return kept.isEmpty() ? 0 : kept.remove();
    }

    @Override
    public int length() {
      return kept.size();
    }
  }

  /** The reference, but for one observation that is a constant. */
  static Implementation answering(String operation, Object answer) {
    return altering(operation, (vm, sound) -> answer);
  }

  /** The reference, but for one operation that has a further effect. */
  static Implementation following(String operation, Consumer<Machine> effect) {
    return altering(
        operation,
        (vm, sound) -> {
          effect.accept(vm);
          return sound;
        });
  }

  /** The reference, but for one operation whose result is replaced once it has been performed. */
  static Implementation altering(String operation, BiFunction<Machine, Object, Object> change) {
    return new Implementation() {
      private final Implementation sound = new ReferenceImplementation();

      @Override
      public Descriptor describe() {
        return sound.describe();
      }

      @Override
      public int edition() {
        return sound.edition();
      }

      @Override
      public Session open(Mode mode) {
        Machine vm = new Machine(Presets.DOCUMENTED, mode);
        Session session = new ReferenceSession(vm);
        return new Session() {
          @Override
          public <T extends Capability> T capability(Class<T> type) {
            T capability = session.capability(type);
            InvocationHandler calls =
                (proxy, method, arguments) -> {
                  try {
                    Object result = method.invoke(capability, arguments);
                    return method.getName().equals(operation) ? change.apply(vm, result) : result;
                  } catch (InvocationTargetException e) {
                    throw e.getCause();
                  }
                };
            return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, calls));
          }
        };
      }
    };
  }
}
