package org.pymemtck.kit.run;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnavailableException;
import org.pymemtck.spi.UnsupportedException;

/**
 * Stands between steps and a session. It records each operation, and keeps an implementation's own
 * errors from passing for failed assertions.
 */
public final class TracedSession implements Session {
  private static final Class<?>[] CAPABILITIES = Capability.ALL.toArray(new Class<?>[0]);

  private final Session session;
  private final Trace trace;
  private final Map<Class<?>, Object> offered = new HashMap<>();
  private final Object everything;

  TracedSession(Implementation implementation, Mode mode, Trace trace) {
    this.session = guarded("open", () -> Objects.requireNonNull(implementation.open(mode)));
    this.trace = trace;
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

  @Override
  public void close() {
    guarded(
        "close",
        () -> {
          session.close();
          return session;
        });
  }

  private @Nullable Object call(Method operation, Object @Nullable [] arguments)
      throws IllegalAccessException {
    Object target = offered.computeIfAbsent(operation.getDeclaringClass(), this::lookUp);
    Object answer;
    try {
      answer = operation.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      trace.add(operation, arguments, cause);
      throw classified(operation.getName(), cause);
    }
    trace.add(operation, arguments, answer);
    if (answer == null && operation.getReturnType() != void.class) {
      throw new ImplementationError(operation.getName() + " returned null");
    }
    return answer;
  }

  private Object lookUp(Class<?> type) {
    return type == Object.class
        ? session
        : guarded("capability", () -> session.capability(type.asSubclass(Capability.class)));
  }

  private static <T> T guarded(String operation, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | Error e) {
      throw classified(operation, e);
    }
  }

  private static RuntimeException classified(String operation, Throwable thrown) {
    return thrown instanceof UnsupportedException
            || thrown instanceof RefusedException
            || thrown instanceof UnavailableException
        ? (RuntimeException) thrown
        : new ImplementationError(operation, thrown);
  }
}
