package org.pymemtck.remote;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;

/** Talks to a child between sessions, to ask it what no call of the SPI can. */
@API(status = INTERNAL)
public record Dialogue(RemoteImplementation child) {
  /** One round trip. A child that broke earlier is started again first. */
  public Reply call(Request request) {
    return child.ready().call(request);
  }

  /** Sends all the requests without waiting for replies, and then gives those. */
  public List<Reply> sendAhead(List<Request> requests) {
    Pipeline pipeline = new Pipeline(child.ready());
    requests.forEach(pipeline::add);
    return pipeline.finish();
  }

  /** Ends the child, so that the next request goes to a new one. */
  public void restart() {
    child.disconnect();
  }

  /** Ends the child's input, and says what went wrong unless it then exits with status 0. */
  public Optional<String> hangUp() {
    Connection connection = child.ready();
    Optional<String> failure = Optional.ofNullable(connection.finish(child.timeToExit()));
    boolean lingered = connection.wasKilled();
    child.disconnect();
    return lingered ? Optional.of("the implementation went on running") : failure;
  }

  /** Whether an error's message says that the child wrote something other than a reply. */
  public static boolean isGarbled(String error) {
    return error.contains(Connection.OFFENDER + Connection.BAD_LINE)
        || error.contains(Connection.OFFENDER + Connection.EXTRA_LINE);
  }

  /** Whether it says that no reply came in time. */
  public static boolean isLate(String error) {
    return error.contains(Connection.OFFENDER + Child.LATE);
  }
}
