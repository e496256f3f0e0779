package org.pymemtck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.wire.Greeting;
import org.pymemtck.remote.wire.LineReader;
import org.pymemtck.remote.wire.MalformedException;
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

/**
 * The child's end of the protocol, for any {@link Implementation}. An exception becomes a reply. An
 * {@link Error} ends the serving, since the JVM cannot be trusted after one.
 */
@API(status = INTERNAL)
public final class ProtocolServer {
  private final Map<String, Method> methods = Operation.capabilityMethods();
  private final Map<String, Operation> operations = new HashMap<>();
  private final Supplier<? extends Implementation> factory;
  private @Nullable Implementation implementation;
  private @Nullable Session session;

  private ProtocolServer(Supplier<? extends Implementation> factory) {
    this.factory = factory;
    for (Method method : methods.values()) {
      operations.put(method.getName(), Operation.of(method));
    }
    for (Operation framing : List.of(Operation.HELLO, Operation.OPEN, Operation.CLOSE)) {
      operations.put(framing.name(), framing);
    }
  }

  /**
   * Serves on this process's standard streams, and then ends the process. What the implementation
   * prints goes to standard error, and it finds {@code System.in} empty.
   */
  public static void serveAndExit(Supplier<? extends Implementation> factory) {
    System.setOut(System.err);
    System.setIn(new ByteArrayInputStream(new byte[0]));
    int status = 1;
    try {
      serve(
          factory,
          new FileInputStream(FileDescriptor.in),
          new FileOutputStream(FileDescriptor.out));
      status = 0;
    } catch (IOException | RuntimeException | Error e) {
      System.err.println(summary(e));
    } finally {
      // Threads and shutdown hooks of the implementation must not keep the process alive.
      Runtime.getRuntime().halt(status);
    }
  }

  /** Answers requests until the input ends. The implementation is made when first needed. */
  public static void serve(
      Supplier<? extends Implementation> factory, InputStream in, OutputStream out)
      throws IOException {
    ProtocolServer server = new ProtocolServer(factory);
    LineReader lines = new LineReader(in);
    try {
      for (byte[] line = lines.next(); line != null; line = lines.next()) {
        out.write(server.answer(line).json().concat("\n").getBytes(UTF_8));
        out.flush();
      }
    } catch (MalformedException e) {
      throw new IOException("a request " + e.getMessage(), e);
    }
    server.closeSession();
    if (server.implementation != null) {
      server.implementation.close();
    }
  }

  private Reply answer(byte[] line) {
    try {
      return new Reply(Reply.Kind.VALUE, perform(Request.parse(line, operations)));
    } catch (MalformedException e) {
      return new Reply(Reply.Kind.ERROR, "the request " + e.getMessage());
    } catch (InvocationTargetException e) {
      return failure(Objects.requireNonNullElse(e.getCause(), e));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return failure(e);
    }
  }

  private static Reply failure(Throwable thrown) {
    String reason = Objects.requireNonNullElse(thrown.getMessage(), "no reason was given");
    if (thrown instanceof AbstractMethodError) {
      return new Reply(Reply.Kind.UNSUPPORTED, "built against another SPI: " + reason);
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof UnsupportedException) {
      return new Reply(Reply.Kind.UNSUPPORTED, reason);
    } else if (thrown instanceof UnavailableException) {
      return new Reply(Reply.Kind.ERROR, reason);
    } else if (thrown instanceof RefusedException) {
      return new Reply(Reply.Kind.REFUSED, reason);
    }
    return new Reply(Reply.Kind.ERROR, summary(thrown));
  }

  /** The throwable and its causes, each with the place where it was thrown. */
  private static String summary(Throwable thrown) {
    StringBuilder text = new StringBuilder();
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < 4; depth++, cause = cause.getCause()) {
      text.append(depth == 0 ? "" : "\ncaused by ").append(cause);
      for (StackTraceElement frame : cause.getStackTrace()) {
        if (frame.getModuleName() == null) {
          text.append(", in ").append(frame);
          break;
        }
      }
    }
    return text.toString();
  }

  private @Nullable Object perform(Request request) throws ReflectiveOperationException {
    Operation operation = request.operation();
    if (operation == Operation.HELLO) {
      return greeting(implementation());
    } else if (operation == Operation.OPEN || operation == Operation.CLOSE) {
      closeSession();
      if (operation == Operation.OPEN) {
        session = implementation().open((Mode) request.arguments().get(0));
      }
      return null;
    } else if (session == null) {
      throw new IllegalStateException("no session is open");
    }
    Method method = Objects.requireNonNull(methods.get(operation.name()));
    Capability target = session.capability(method.getDeclaringClass().asSubclass(Capability.class));
    return method.invoke(target, request.arguments().toArray());
  }

  static Greeting greeting(Implementation served) {
    Descriptor it = served.describe();
    return new Greeting(
        Greeting.PROTOCOL,
        it.name(),
        it.version(),
        it.build(),
        served.edition(),
        served.platform());
  }

  private Implementation implementation() {
    if (implementation == null) {
      implementation = factory.get();
    }
    return implementation;
  }

  private void closeSession() {
    Session ending = session;
    session = null;
    if (ending != null) {
      ending.close();
    }
  }
}
