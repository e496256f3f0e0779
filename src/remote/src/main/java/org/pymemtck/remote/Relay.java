package org.pymemtck.remote;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.wire.Greeting;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnavailableException;
import org.pymemtck.spi.UnsupportedException;

/** Any implementation, with each of its calls shown to a listener as a request and a reply. */
@API(status = INTERNAL)
public record Relay(Implementation target, Listener listener) implements Implementation {
  /** Stands between the caller and the implementation. */
  public interface Listener {
    /** Gives the reply that the caller gets. {@code send} performs the request. */
    Reply pass(Request request, Supplier<Reply> send);
  }

  private interface Call {
    @Nullable Object perform() throws ReflectiveOperationException;
  }

  /** Shows a wiretap what would pass if an implementation of this JVM were in a child. */
  public static Relay tapped(Implementation target, Wiretap tap) {
    tap.sent(Request.of(Operation.HELLO, Greeting.PROTOCOL).json());
    tap.received(new Reply(Reply.Kind.VALUE, ProtocolServer.greeting(target)).json());
    return new Relay(
        target,
        (request, send) -> {
          tap.sent(request.json());
          Reply reply = send.get();
          tap.received(reply.json());
          return reply;
        });
  }

  @Override
  public Descriptor describe() {
    return target.describe();
  }

  @Override
  public int edition() {
    return target.edition();
  }

  @Override
  public String platform() {
    return target.platform();
  }

  @Override
  public boolean isInterpreter() {
    return target.isInterpreter();
  }

  @Override
  public Session open(Mode mode) {
    RelayedSession session = new RelayedSession();
    relay(Request.of(Operation.OPEN, mode), () -> session.open(mode));
    return session;
  }

  @Override
  public void close() {
    target.close();
  }

  private @Nullable Object relay(Request request, Call call) {
    return RemoteSession.valueOf(listener.pass(request, () -> replyTo(call)));
  }

  private static Reply replyTo(Call call) {
    try {
      return new Reply(Reply.Kind.VALUE, call.perform());
    } catch (InvocationTargetException e) {
      return replyFor(Objects.requireNonNullElse(e.getCause(), e));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return replyFor(e);
    }
  }

  private static Reply replyFor(Throwable thrown) {
    if (thrown instanceof UnavailableException unavailable) {
      throw unavailable;
    } else if (thrown instanceof UnsupportedException) {
      return new Reply(Reply.Kind.UNSUPPORTED, String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof RefusedException) {
      return new Reply(Reply.Kind.REFUSED, String.valueOf(thrown.getMessage()));
    }
    return new Reply(
        Reply.Kind.ERROR,
        thrown instanceof ImplementationException ? thrown.getMessage() : thrown.toString());
  }

  private final class RelayedSession implements Session {
    private @Nullable Session session;

    private @Nullable Object open(Mode mode) {
      session = target.open(mode);
      return null;
    }

    @Override
    public <T extends Capability> T capability(Class<T> type) {
      return type.cast(
          Proxy.newProxyInstance(
              type.getClassLoader(),
              new Class<?>[] {type},
              (proxy, method, arguments) ->
                  call(type, method, arguments == null ? new Object[0] : arguments)));
    }

    private @Nullable Object call(
        Class<? extends Capability> type, Method method, Object[] arguments) {
      return relay(
          Request.of(Operation.of(method), arguments),
          () -> method.invoke(requireNonNull(session).capability(type), arguments));
    }

    @Override
    public void close() {
      relay(
          Request.of(Operation.CLOSE),
          () -> {
            requireNonNull(session).close();
            return null;
          });
    }
  }
}
