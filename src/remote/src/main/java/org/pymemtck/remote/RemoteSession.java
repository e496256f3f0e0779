package org.pymemtck.remote;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.SendsAhead;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** A session in a child. It offers every capability, and the child says which operations it has. */
@API(status = INTERNAL)
public final class RemoteSession implements Session, SendsAhead {
  private static final Class<?>[] CAPABILITIES = Capability.ALL.toArray(new Class<?>[0]);

  private final RemoteImplementation owner;
  private final Mode mode;
  private final IdentityHashMap<Method, Operation> operations = new IdentityHashMap<>();
  private final Object proxy =
      Proxy.newProxyInstance(Capability.class.getClassLoader(), CAPABILITIES, new Calls());
  private Connection connection;
  private @Nullable Pipeline pipeline;
  private @Nullable String firstError;
  private boolean begun;
  private boolean damaged;
  private boolean closed;

  RemoteSession(RemoteImplementation owner, Mode mode, Connection connection) {
    this.owner = owner;
    this.mode = mode;
    this.connection = connection;
  }

  @Override
  public <T extends Capability> T capability(Class<T> type) {
    return type.isInstance(proxy) ? type.cast(proxy) : Session.super.capability(type);
  }

  /**
   * Runs {@code calls} without waiting for replies, which saves a round trip for each operation.
   * Meanwhile this session's operations return zero, false or null, and throw nothing.
   *
   * @return one reply for each operation, in order; from a crash on, each is the same error
   */
  public List<Reply> pipelined(Runnable calls) {
    if (pipeline != null) {
      throw new IllegalStateException("the session is in a pipeline already");
    }
    pipeline = new Pipeline(connection);
    List<Reply> replies;
    try {
      calls.run();
    } finally {
      Pipeline started = requireNonNull(pipeline);
      pipeline = null;
      replies = started.finish();
    }
    replies.forEach(this::note);
    return replies;
  }

  @Override
  public List<Supplier<Object>> sendAhead(Runnable calls) {
    return pipelined(calls).stream().<Supplier<Object>>map(reply -> () -> valueOf(reply)).toList();
  }

  /** What a call would have returned, boxed. Throws what it would have thrown. */
  public static @Nullable Object valueOf(Reply reply) {
    return switch (reply.kind()) {
      case VALUE -> reply.content();
      case UNSUPPORTED -> throw new UnsupportedException(String.valueOf(reply.content()));
      case REFUSED -> throw new RefusedException(String.valueOf(reply.content()));
      case ERROR -> throw new ImplementationException(String.valueOf(reply.content()));
    };
  }

  private void note(Reply reply) {
    if (reply.kind() == Reply.Kind.ERROR && firstError == null) {
      owner.checkNotShuttingDown();
      firstError = String.valueOf(reply.content());
    }
  }

  /** Throws if the child breaks while it clears up, unless the session had an error already. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (damaged) {
      owner.sessionEnded(firstError, false);
      return;
    }
    boolean failedBefore = firstError != null;
    Reply reply = connection.call(Request.of(Operation.CLOSE));
    note(reply);
    boolean clearedUp = reply.kind() != Reply.Kind.ERROR;
    owner.sessionEnded(firstError, clearedUp);
    if (!clearedUp && !failedBefore) {
      throw new ImplementationException(String.valueOf(reply.content()));
    }
  }

  /**
   * Source leaves traces that no reset removes: after one use of a trace function, each of the
   * agent's own functions allocates when it next runs. So a session that measures with other
   * operations gets an agent that has run no source.
   */
  private void prepareFor(Method method) {
    boolean isSource = method.getDeclaringClass() == PythonSource.class;
    if (!begun && !isSource && owner.agentHasRunSource()) {
      connection = owner.reopenInFreshChild(mode);
      pipeline = pipeline == null ? null : new Pipeline(connection);
    }
    begun = true;
    if (isSource) {
      owner.noteSource();
    }
  }

  private final class Calls implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object self, Method method, Object @Nullable [] arguments)
        throws ReflectiveOperationException {
      if (method.getDeclaringClass() == Object.class) {
        return method.getName().equals("equals")
            ? arguments != null && arguments[0] == self
            : method.invoke(this);
      } else if (closed) {
        throw new IllegalStateException("the session is closed");
      } else if (method.getName().equals("markDamaged")) {
        damaged = true;
        return null;
      }
      prepareFor(method);
      Operation operation = operations.computeIfAbsent(method, Operation::of);
      Request request =
          arguments == null ? Request.of(operation) : Request.of(operation, arguments);
      if (pipeline != null) {
        pipeline.add(request);
        Class<?> type = method.getReturnType();
        return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
      }
      Reply reply = connection.call(request);
      note(reply);
      return valueOf(reply);
    }
  }
}
