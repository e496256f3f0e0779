package org.pymemtck.adapter.doctor;

import static org.pymemtck.adapter.doctor.Check.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pymemtck.kit.run.Need;
import org.pymemtck.remote.RemoteSession;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;
import org.pymemtck.spi.Mode;

/** What even an adapter with no operations owes. */
final class ProtocolChecks {
  static final Request OPEN = Request.of(Operation.OPEN, Mode.DEFAULT);
  static final Request CLOSE = Request.of(Operation.CLOSE);

  /** Every other check depends on this one. */
  static final Check EMPTY_SESSION =
      new Check(
          Topic.REPLIES,
          "Answer {} to open with the mode \"default\", and to close, any number of times.",
          ProtocolChecks::emptySessions);

  private static final String LATER_WORD = "word-of-a-later-release";

  /** Those that take a word and read no slot, so that nothing else can be wrong with a request. */
  private static final List<String> TAKERS_OF_WORDS =
      List.of("singleton", "integer", "character", "create");

  private ProtocolChecks() {}

  static List<Check> all() {
    return List.of(
        new Check(
            Topic.UNKNOWN,
            "Answer {\"unsupported\":\"why\"} to an operation that you do not know, and go on.",
            ProtocolChecks::unknownOperation),
        new Check(
            Topic.UNKNOWN,
            "Answer {\"unsupported\":\"why\"} to a word that you do not know. An adapter that"
                + " overlooks a word passes scenarios that it never performed.",
            ProtocolChecks::unknownWords),
        new Check(
            Topic.SENT_AHEAD,
            "One read may bring several requests. Answer each of them, in order.",
            ProtocolChecks::sentAhead),
        new Check(
            Topic.STARTING,
            "Exit with status 0 when standard input ends.",
            adapter -> {
              Optional<String> failure = adapter.dialogue().hangUp();
              require(failure.isEmpty(), "at the end of its input, " + failure.orElse(""));
            }));
  }

  private static void emptySessions(Examination adapter) {
    for (Request request : List.of(OPEN, CLOSE, OPEN, CLOSE)) {
      Reply reply = adapter.call(request);
      boolean declinedToOpen = request.equals(OPEN) && reply.kind() == Reply.Kind.UNSUPPORTED;
      require(!declinedToOpen, "it does not open a session in the default mode");
      throwUnlessHarmless(reply);
    }
  }

  private static void unknownOperation(Examination adapter) {
    Operation invented =
        Operation.invented(
            "operationOfALaterRelease",
            List.of(
                new Operation.Field("slot", int.class), new Operation.Field("text", String.class)));
    adapter.call(OPEN);
    requireDeclined(adapter, Request.of(invented, 0, "text"), "an unknown operation");
    throwUnlessHarmless(adapter.call(CLOSE));
  }

  private static void unknownWords(Examination adapter) {
    requireDeclined(adapter, withLaterWord(OPEN, 0), "an unknown mode");
    for (String name : TAKERS_OF_WORDS) {
      Request known = Samples.of(new Need(name, ""));
      for (int index = 0; index < known.arguments().size(); index++) {
        Operation.Field field = known.operation().fields().get(index);
        if (field.type().isEnum()) {
          adapter.call(OPEN);
          requireDeclined(
              adapter,
              withLaterWord(known, index),
              "an unknown word in \"" + field.name() + "\" of " + name);
          throwUnlessHarmless(adapter.call(CLOSE));
        }
      }
    }
  }

  private static Request withLaterWord(Request request, int index) {
    List<Object> arguments = new ArrayList<>(request.arguments());
    arguments.set(index, LATER_WORD);
    return new Request(request.operation(), arguments);
  }

  private static void requireDeclined(Examination adapter, Request request, String what) {
    // Not noted, since the answer says nothing of what the adapter has.
    Reply reply = adapter.dialogue().call(request);
    String answer =
        reply.kind() == Reply.Kind.ERROR
            ? String.valueOf(reply.content())
            : "it answered %s to %s".formatted(reply.json(), request.json());
    require(reply.kind() == Reply.Kind.UNSUPPORTED, what + " was not declined: " + answer);
  }

  private static void sentAhead(Examination adapter) {
    List<Request> requests =
        Stream.generate(() -> List.of(OPEN, CLOSE)).limit(4).flatMap(List::stream).toList();
    for (Reply reply : adapter.dialogue().sendAhead(requests)) {
      require(
          reply.kind() != Reply.Kind.ERROR,
          "when %d requests came at once, %s".formatted(requests.size(), reply.content()));
    }
  }

  /** An adapter with nothing to do at the end of a session may decline {@code close}. */
  private static void throwUnlessHarmless(Reply reply) {
    if (reply.kind() != Reply.Kind.UNSUPPORTED) {
      Object unused = RemoteSession.valueOf(reply);
    }
  }
}
