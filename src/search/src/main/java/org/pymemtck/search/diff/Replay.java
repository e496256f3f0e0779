package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.run.Need;
import org.pymemtck.remote.ImplementationException;
import org.pymemtck.remote.RemoteSession;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** Makes a script's calls of the implementation, and finds the first that goes another way. */
final class Replay {
  private Replay() {}

  /** A call that went another way, or that the implementation does not support. */
  record Divergence(int call, boolean unsupported, String message) {}

  static Optional<Divergence> of(Script script, Implementation implementation) {
    List<Reply> replies = new ArrayList<>();
    try (Session session = implementation.open(Mode.DEFAULT)) {
      if (session instanceof RemoteSession remote) {
        // No call depends on an answer, so all can be on their way at once.
        replies.addAll(
            remote.pipelined(() -> script.calls().forEach(call -> perform(call, session))));
      } else {
        script.calls().forEach(call -> replies.add(perform(call, session)));
      }
    } catch (ImplementationException e) {
      replies.add(new Reply(Reply.Kind.ERROR, e.getMessage()));
    }
    for (int call = 0; call < replies.size(); call++) {
      Reply reply = replies.get(call);
      Script.Refusal refusal =
          call < script.calls().size() ? script.calls().get(call).refusal() : Script.Refusal.WRONG;
      if (reply.kind() == Reply.Kind.REFUSED && refusal != Script.Refusal.WRONG) {
        continue;
      }
      String message =
          reply.kind() == Reply.Kind.VALUE
              ? mismatch(script, call, replies)
              : String.valueOf(reply.content());
      if (reply.kind() == Reply.Kind.UNSUPPORTED) {
        return Optional.of(new Divergence(call, true, needOf(script.calls().get(call), message)));
      }
      if (message != null) {
        return Optional.of(
            new Divergence(
                Math.min(call, script.calls().size() - 1),
                false,
                reply.kind() == Reply.Kind.REFUSED
                    ? "the implementation refused: " + message
                    : message));
      }
    }
    return Optional.empty();
  }

  /** Puts the operation before the reason. A call shows which it is only by being made. */
  private static String needOf(Script.Call call, @Nullable String reason) {
    InvocationHandler declining =
        (proxy, operation, arguments) -> {
          throw Need.of(operation, arguments).declined(reason);
        };
    Session session =
        new Session() {
          @Override
          public <T extends Capability> T capability(Class<T> type) {
            return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, declining));
          }
        };
    return String.valueOf(perform(call, session).content());
  }

  private static Reply perform(Script.Call call, Session session) {
    try {
      return new Reply(Reply.Kind.VALUE, call.invoke().apply(session));
    } catch (UnsupportedException e) {
      return new Reply(Reply.Kind.UNSUPPORTED, e.getMessage());
    } catch (RuntimeException e) {
      return new Reply(
          e instanceof RefusedException ? Reply.Kind.REFUSED : Reply.Kind.ERROR, e.getMessage());
    }
  }

  private static @Nullable String mismatch(Script script, int index, List<Reply> replies) {
    Script.Call call = script.calls().get(index);
    if (call.refusal() == Script.Refusal.EXPECTED) {
      return "the reference has no memory for this, and the implementation carried it out";
    }
    if (call.view() == null) {
      return null;
    }
    Object expected = call.view().apply(script.answers().get(index));
    Object found = call.view().apply(requireNonNull(replies.get(index).content()));
    if (call.origin() == Script.ABSOLUTE) {
      return expected.equals(found)
          ? null
          : "the reference answers " + expected + ", and the implementation " + found;
    }
    long expectedDistance = (Long) expected - (Long) script.answers().get(call.origin());
    long foundDistance = (Long) found - (Long) requireNonNull(replies.get(call.origin()).content());
    return expectedDistance == foundDistance
        ? null
        : "the two readings differ by "
            + expectedDistance
            + " on the reference, and by "
            + foundDistance
            + " on the implementation";
  }
}
