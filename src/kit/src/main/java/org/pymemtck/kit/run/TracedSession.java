package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.SendsAhead;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnavailableException;
import org.pymemtck.spi.UnsupportedException;

/**
 * Stands between steps and a session. It records each operation, and keeps an implementation's own
 * errors from passing for failed assertions.
 */
@API(status = INTERNAL)
public final class TracedSession implements Session {
  private static final Class<?>[] CAPABILITIES = Capability.ALL.toArray(new Class<?>[0]);

  private final Session session;
  private final Trace trace;
  private final Map<Class<?>, Object> offered = new HashMap<>();
  private final Object everything;
  private final @Nullable SendsAhead sender;

  /** While a sweep's requests go out, nothing is traced. While it is replayed, nothing is sent. */
  private boolean sending;

  private @Nullable Iterator<Supplier<Object>> answers;

  /** A session that belongs to no scenario. */
  public TracedSession(Implementation implementation) {
    this(implementation, Mode.DEFAULT, new Trace());
  }

  TracedSession(Implementation implementation, Mode mode, Trace trace) {
    this.session =
        guarded(
            Need.of("open", index -> "mode", List.of(mode)),
            () -> Objects.requireNonNull(implementation.open(mode)));
    this.trace = trace;
    // Adapters for edition 1 were promised that a run waits for each reply.
    boolean expectsIt = implementation.isInterpreter() || implementation.edition() > 1;
    this.sender = expectsIt && session instanceof SendsAhead remote ? remote : null;
    this.everything =
        Proxy.newProxyInstance(
            Capability.class.getClassLoader(),
            CAPABILITIES,
            (proxy, operation, arguments) -> call(operation, arguments));
  }

  /** A missing capability shows at its first operation, as it does over the protocol. */
  @Override
  public <T extends Capability> T capability(Class<T> type) {
    return type.cast(everything);
  }

  /**
   * Observes each item and checks what was seen, as a loop would, but without a round trip for each
   * operation.
   *
   * @param observe may be called twice for an item, at first with zero, false or null for every
   *     answer. So it only makes calls, the same whatever they return, and gathers their answers.
   * @param check makes no call
   */
  public <T, R> void sweep(List<T> items, Function<T, R> observe, BiConsumer<T, R> check) {
    try {
      for (int index = 0; index < items.size(); index++) {
        // The first goes alone, since what is unsupported or refused must not be followed by more.
        if (index == 1 && items.size() > 2 && sender != null) {
          answers = sendAhead(sender, items.subList(1, items.size()), observe);
        }
        check.accept(items.get(index), observe.apply(items.get(index)));
      }
    } finally {
      answers = null;
    }
  }

  private <T> Iterator<Supplier<Object>> sendAhead(
      SendsAhead remote, List<T> items, Function<T, ?> observe) {
    sending = true;
    try {
      return remote
          .sendAhead(
              () -> {
                for (T item : items) {
                  Object unused = observe.apply(item);
                }
              })
          .iterator();
    } finally {
      sending = false;
    }
  }

  @Override
  public void close() {
    guarded(
        new Need("close", ""),
        () -> {
          session.close();
          return session;
        });
  }

  private @Nullable Object call(Method operation, Object @Nullable [] arguments)
      throws ReflectiveOperationException {
    if (sending) {
      return operation.invoke(targetOf(operation), arguments);
    }
    Object answer;
    try {
      answer =
          answers == null ? operation.invoke(targetOf(operation), arguments) : answers.next().get();
    } catch (InvocationTargetException | RuntimeException | Error e) {
      Throwable cause =
          e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
      trace.add(operation, arguments, cause);
      throw classified(Need.of(operation, arguments), cause);
    }
    trace.add(operation, arguments, answer);
    if (answer == null && operation.getReturnType() != void.class) {
      throw new ImplementationError(operation.getName() + " returned null");
    }
    return answer;
  }

  private Object targetOf(Method operation) {
    return offered.computeIfAbsent(
        operation.getDeclaringClass(),
        type ->
            type == Object.class ? session : session.capability(type.asSubclass(Capability.class)));
  }

  private static <T> T guarded(Need need, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | Error e) {
      throw classified(need, e);
    }
  }

  private static RuntimeException classified(Need need, Throwable thrown) {
    if (thrown instanceof UnsupportedException) {
      return need.declined(thrown.getMessage());
    }
    return thrown instanceof RefusedException || thrown instanceof UnavailableException
        ? (RuntimeException) thrown
        : new ImplementationError(need.operation(), thrown);
  }
}
