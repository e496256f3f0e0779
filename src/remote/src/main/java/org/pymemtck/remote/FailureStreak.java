package org.pymemtck.remote;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Scalars;

/**
 * Tells an implementation that fails every time from one with a bad patch. Counting failures cannot
 * do that, since neighbouring scenarios use the same operations. So a long or costly streak only
 * raises the question, and a few trivial sessions answer it.
 */
final class FailureStreak {
  static final int SUSPICIOUS_LENGTH = 10;
  static final Duration SUSPICIOUS_COST = Duration.ofSeconds(3);

  private int length;
  private int lengthAtLastTrial;
  private long nanosSinceLastTrial;
  private String firstError = "";

  void sessionEnded(@Nullable String error, long nanos) {
    if (error == null) {
      length = 0;
      cleared();
    } else {
      firstError = length++ == 0 ? error : firstError;
      nanosSinceLastTrial += nanos;
    }
  }

  boolean suspicious() {
    return length - lengthAtLastTrial >= SUSPICIOUS_LENGTH
        || nanosSinceLastTrial >= SUSPICIOUS_COST.toNanos();
  }

  /** The implementation got through a trial, and the streak must grow again before the next. */
  void cleared() {
    lengthAtLastTrial = length;
    nanosSinceLastTrial = 0;
  }

  String verdict() {
    return "giving up: "
        + (length == 1 ? "a scenario" : length + " scenarios in a row")
        + " ended in an error, and so did the simplest sessions that the kit knows. At first,\n"
        + firstError;
  }

  /** Ways to make one object. One that works shows that not everything fails. */
  static List<Request> trials() {
    return List.of(
        request("singleton", 0, Scalars.Singleton.NONE, Scalars.SingletonWay.NAMED),
        request("integer", 0, 1000L, Scalars.IntegerWay.PARSE),
        request("create", 0, 1, Containers.Kind.INSTANCE, new int[0]));
  }

  /** Whether a session that makes an object and lets it go, a few times, has no error. */
  static boolean survives(Connection connection, Request trial) {
    List<Request> session = new ArrayList<>();
    session.add(Request.of(Operation.OPEN, Mode.DEFAULT));
    for (int round = 0; round < 5; round++) {
      session.add(trial);
      session.add(request("release", 0, 1));
    }
    session.add(Request.of(Operation.CLOSE));
    return session.stream().allMatch(step -> connection.call(step).kind() != Reply.Kind.ERROR);
  }

  private static Request request(String name, Object... arguments) {
    return Request.of(
        Operation.of(Objects.requireNonNull(Operation.capabilityMethods().get(name))), arguments);
  }
}
