package org.pymemtck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.wire.LineReader;
import org.pymemtck.remote.wire.MalformedException;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;

/**
 * The conversation with one child. The first thing that goes wrong ends it for good, because
 * nothing that the child says afterwards can be matched to a request.
 */
final class Connection {
  private final Child child;
  private final LineReader lines;
  private @Nullable Reply breakage;

  Connection(Child child) {
    this.child = child;
    this.lines = new LineReader(child.output());
  }

  static byte[] encode(Request request) {
    return request.json().concat("\n").getBytes(UTF_8);
  }

  void limitWaitsTo(Duration limit) {
    child.limitWaitsTo(limit);
  }

  boolean broken() {
    return breakage != null;
  }

  /** One round trip. */
  Reply call(Request request) {
    if (request.operation() == Operation.OPEN) {
      child.errors().startSession();
    }
    send(encode(request));
    return receive(request, true);
  }

  void send(byte[] requests) {
    if (breakage == null) {
      child.write(requests);
    }
  }

  /**
   * The reply to the oldest request that has none. A breakage comes back as a reply of kind error.
   *
   * @param last whether no later request has been sent, so that nothing may follow the reply
   */
  Reply receive(Request request, boolean last) {
    if (breakage != null) {
      return breakage;
    }
    byte[] line = null;
    try {
      line = nextLine();
      if (line == null) {
        child.stopUnlessExiting("closed its standard output");
        return breakOff(request, child.offence(), lines.hasRest() ? lines.rest() : null);
      }
      Reply reply = Reply.parse(line, request.operation().result());
      if (last && lines.hasRest()) {
        return breakOff(request, "wrote more than one line for one request", lines.rest());
      } else if (request.operation() == Operation.CLOSE && child.errors().flooded()) {
        return breakOff(request, Child.flood(), null);
      }
      return reply.kind() == Reply.Kind.ERROR ? explained(reply, request) : reply;
    } catch (MalformedException e) {
      byte[] text = line == null ? lines.rest() : line;
      String advice =
          text.length > 0 && text[0] == '{' ? "" : " (print all but replies to standard error)";
      return breakOff(request, "wrote a line that " + e.getMessage() + advice, text);
    }
  }

  private byte @Nullable [] nextLine() throws MalformedException {
    child.beginWait();
    try {
      return lines.next();
    } catch (IOException e) {
      return null;
    } finally {
      child.endWait();
    }
  }

  private Reply explained(Reply error, Request request) {
    StringBuilder message = new StringBuilder("the implementation reported an error:");
    String separator = " ";
    for (String line : String.valueOf(error.content()).lines().limit(20).toList()) {
      message.append(separator).append(Excerpt.of(line, 1000));
      separator = "\n  ";
    }
    return new Reply(Reply.Kind.ERROR, message + lastOperation(request) + child.errorReport());
  }

  private Reply breakOff(Request request, String offence, byte @Nullable [] output) {
    child.stop(offence);
    String message =
        "the implementation "
            + offence
            + lastOperation(request)
            + (output == null ? "" : "\nit wrote: " + Excerpt.of(output))
            + "\nprocess: "
            + child.ending()
            + child.errorReport();
    breakage = new Reply(Reply.Kind.ERROR, message);
    return breakage;
  }

  private static String lastOperation(Request request) {
    return "\nlast operation: " + Excerpt.of(request.json());
  }

  /** Lets the child exit by itself, if it will. */
  void finish() {
    child.finish();
  }

  /** Kills the child. Any thread may call this. */
  void kill() {
    child.stop("was stopped");
  }
}
