package org.pymemtck.remote;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;

/**
 * Sends requests ahead of their replies. Unanswered requests never add up to more than a pipe
 * holds, so the kit cannot be stuck writing while the child is stuck writing too.
 */
final class Pipeline {
  /** One page, which is the least that a pipe holds. */
  static final int WINDOW_BYTES = 4096;

  private record Pending(Request request, int bytes) {}

  private final Connection connection;
  private final Deque<Pending> unanswered = new ArrayDeque<>();
  private final ByteArrayOutputStream unsent = new ByteArrayOutputStream(WINDOW_BYTES);
  private final List<Reply> replies = new ArrayList<>();
  private int unansweredBytes;

  Pipeline(Connection connection) {
    this.connection = connection;
  }

  void add(Request request) {
    byte[] line = Connection.encode(request);
    // Half a window at a time, so that the child works on one half while the kit makes the next.
    if (unsent.size() + line.length > WINDOW_BYTES / 2) {
      send();
    }
    unsent.writeBytes(line);
    unanswered.add(new Pending(request, line.length));
    unansweredBytes += line.length;
  }

  /** Waits for the replies to all requests. */
  List<Reply> finish() {
    send();
    while (!unanswered.isEmpty()) {
      receive();
    }
    return replies;
  }

  private void send() {
    // A request larger than the window goes alone, to a child that has nothing left to write.
    while (unansweredBytes > WINDOW_BYTES && unansweredBytes > unsent.size()) {
      receive();
    }
    connection.send(unsent.toByteArray());
    unsent.reset();
  }

  private void receive() {
    Pending oldest = unanswered.remove();
    unansweredBytes -= oldest.bytes();
    replies.add(connection.receive(oldest.request(), unanswered.isEmpty()));
  }
}
