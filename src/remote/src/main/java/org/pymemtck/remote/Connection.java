package org.pymemtck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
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
  static final String OFFENDER = "the implementation ";
  static final String BAD_LINE = "wrote a line that ";
  static final String EXTRA_LINE = "wrote more than one line for one request";

  /** The same as MARK in the agent's pipes.py. */
  private static final byte[] AGENT_MARK = " \t\r\t".getBytes(UTF_8);

  private final Child child;
  private final Wiretap tap;
  private final LineReader lines;
  private final byte[] replyMark;
  private final Transcript printed = new Transcript("standard output");
  private @Nullable Reply breakage;

  Connection(Child child, boolean marksReplies, Wiretap tap) {
    this.child = child;
    this.tap = tap;
    this.lines = new LineReader(child.output());
    this.replyMark = marksReplies ? AGENT_MARK : new byte[0];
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
      if (tap != Wiretap.NONE) {
        new String(requests, UTF_8).lines().forEach(tap::sent);
      }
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
      line = nextReply();
      if (line == null) {
        child.stopUnlessExiting("closed its standard output");
        return breakOff(request, child.offence(), lines.hasRest() ? lines.rest() : null);
      }
      if (tap != Wiretap.NONE) {
        tap.received(new String(line, UTF_8));
      }
      Reply reply = Reply.parse(line, request.operation().result());
      if (last && replyMark.length == 0 && lines.hasRest()) {
        return breakOff(request, EXTRA_LINE, lines.rest());
      } else if (request.operation() == Operation.CLOSE && child.errors().flooded()) {
        return breakOff(request, Child.flood(), null);
      }
      return reply.kind() == Reply.Kind.ERROR ? explained(reply, request) : reply;
    } catch (MalformedException e) {
      byte[] text = line == null ? lines.rest() : line;
      String advice =
          text.length > 0 && text[0] == '{' ? "" : " (print all but replies to standard error)";
      return breakOff(request, BAD_LINE + e.getMessage() + advice, text);
    }
  }

  private byte @Nullable [] nextReply() throws MalformedException {
    child.beginWait();
    try {
      for (byte[] line = lines.next(); line != null; line = lines.next()) {
        int mark = markIn(line);
        if (mark != 0) {
          printed.add(line, mark < 0 ? line.length : mark);
          printed.add(new byte[] {'\n'}, 1);
        }
        if (mark >= 0) {
          return Arrays.copyOfRange(line, mark + replyMark.length, line.length);
        }
      }
      return null;
    } catch (IOException e) {
      return null;
    } finally {
      child.endWait();
    }
  }

  private int markIn(byte[] line) {
    for (int at = 0; at + replyMark.length <= line.length; at++) {
      if (Arrays.equals(line, at, at + replyMark.length, replyMark, 0, replyMark.length)) {
        return at;
      }
    }
    return -1;
  }

  private Reply explained(Reply error, Request request) {
    StringBuilder message = new StringBuilder("the implementation reported an error:");
    String separator = " ";
    for (String line : String.valueOf(error.content()).lines().limit(20).toList()) {
      message.append(separator).append(Excerpt.of(line, 1000));
      separator = "\n  ";
    }
    return new Reply(Reply.Kind.ERROR, message + lastOperation(request) + writings(request));
  }

  private Reply breakOff(Request request, String offence, byte @Nullable [] output) {
    child.stop(offence);
    if (request.operation() == Operation.HELLO) {
      keepUnreadOutput();
    }
    String message =
        OFFENDER
            + offence
            + lastOperation(request)
            + (output == null ? "" : "\nit wrote: " + Excerpt.of(output))
            + "\nprocess: "
            + child.ending()
            + writings(request);
    breakage = new Reply(Reply.Kind.ERROR, message);
    tap.broken(message);
    return breakage;
  }

  private void keepUnreadOutput() {
    byte[] unread = lines.rest();
    printed.add(unread, unread.length);
    try {
      unread = child.output().readNBytes(child.output().available());
      printed.add(unread, unread.length);
    } catch (IOException e) {
      // The pipe is gone, and what it gave until now is kept.
    }
  }

  /** Why a child does not start may stand anywhere in what it wrote. */
  private String writings(Request request) {
    return request.operation() == Operation.HELLO
        ? printed.whole() + child.errors().whole()
        : printed.end() + child.errors().end();
  }

  private static String lastOperation(Request request) {
    return "\nlast operation: " + Excerpt.of(request.json());
  }

  /** Lets the child exit by itself, if it will. Returns what went wrong as it did, or null. */
  @Nullable String finish(Duration patience) {
    if (!child.failsToFinish(patience) || broken()) {
      return null;
    }
    keepUnreadOutput();
    return "the implementation failed as it shut down\nprocess: "
        + child.ending()
        + printed.end()
        + child.errors().end();
  }

  /** Whether the child had to be killed, and did not end by itself. */
  boolean wasKilled() {
    return child.wasKilled();
  }

  /** Kills the child. Any thread may call this. */
  void kill() {
    child.stop("was stopped");
  }
}
