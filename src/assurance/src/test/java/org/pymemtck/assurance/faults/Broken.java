package org.pymemtck.assurance.faults;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Parts;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.reference.Trait;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** Ways to break the reference other than by swapping one mechanism. */
final class Broken {
  private Broken() {}

  /** Another design, which is a fault where the documented one is promised. */
  static Implementation design(Trait trait) {
    return new ReferenceImplementation(Presets.DOCUMENTED.with(trait), new Parts());
  }

  static Implementation firstInFirstOut(FreeList.Use broken) {
    return new ReferenceImplementation(
        Presets.DOCUMENTED,
        new Parts() {
          @Override
          public FreeList freeList(Machine vm, FreeList.Use use) {
            return use == broken ? new Queue(vm) : super.freeList(vm, use);
          }
        });
  }

  private static final class Queue extends FreeList {
    private final Deque<Long> kept = new ArrayDeque<>();

    Queue(Machine vm) {
      super(vm);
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
    Implementation sound = new ReferenceImplementation();
    return new Implementation() {
      @Override
      public Descriptor describe() {
        return sound.describe();
      }

      @Override
      public Session open(Mode mode) {
        Session session = sound.open(mode);
        return new Session() {
          @Override
          public <T extends Capability> T capability(Class<T> type) {
            return type.cast(
                Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (proxy, method, arguments) -> {
                      try {
                        return method.getName().equals(operation)
                            ? answer
                            : method.invoke(session.capability(type), arguments);
                      } catch (InvocationTargetException e) {
                        throw e.getCause();
                      }
                    }));
          }
        };
      }
    };
  }
}
