package org.pymemtck.remote;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.wire.Greeting;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.UnavailableException;

/**
 * An implementation in a child process that speaks the protocol. One child serves session after
 * session until it breaks, and the next session then gets a fresh one.
 */
public final class RemoteImplementation implements Implementation {
  /** Starting may take this long even where an operation may not. */
  static final Duration LEAST_START_TIME = Duration.ofSeconds(10);

  private static final Duration LEAST_TRIAL_TIME = Duration.ofSeconds(1);

  private final ProcessBuilder command;
  private final Duration timeout;
  private Duration leastStartTime = LEAST_START_TIME;
  private final Runnable cleanUp;
  private final AtomicBoolean cleanedUp = new AtomicBoolean();
  private final Thread shutdownHook = new Thread(this::shutDown, "pymem-tck-shutdown");
  private final FailureStreak streak = new FailureStreak();

  private volatile @Nullable Connection connection;
  private volatile boolean shuttingDown;
  private @Nullable String givenUp;
  private Descriptor descriptor = new Descriptor("", "", "");
  private Duration startTime = Duration.ZERO;
  private long sessionStart;

  private RemoteImplementation(ProcessBuilder command, Duration timeout, Runnable cleanUp) {
    this.command = command;
    this.timeout = timeout;
    this.cleanUp = cleanUp;
  }

  /** Starts a command line, split as {@link CommandLine#split} does. */
  public static RemoteImplementation exec(String commandLine, Duration timeout) {
    return start(new ProcessBuilder(CommandLine.split(commandLine)), timeout);
  }

  /** As {@link #start(ProcessBuilder, Duration, Runnable)}, with nothing to clean up. */
  public static RemoteImplementation start(ProcessBuilder command, Duration timeout) {
    return start(command, timeout, () -> {});
  }

  /**
   * Starts a child and greets it.
   *
   * @param command gives the words, folder and environment of each child; redirections are ignored
   * @param timeout the time for one operation
   * @param cleanUp runs once, after the last child: at close, on a failed start or at JVM shutdown
   * @throws UnavailableException if the child does not start or does not speak the protocol
   */
  public static RemoteImplementation start(
      ProcessBuilder command, Duration timeout, Runnable cleanUp) {
    return start(command.command().get(0), command, timeout, cleanUp);
  }

  /** The same, with a name to stand for the program in "cannot start ...". */
  public static RemoteImplementation start(
      String name, ProcessBuilder command, Duration timeout, Runnable cleanUp) {
    return start(name, command, timeout, LEAST_START_TIME, cleanUp);
  }

  /** The same for a kind of program that may need longer to start. */
  public static RemoteImplementation start(
      String name,
      ProcessBuilder command,
      Duration timeout,
      Duration leastStartTime,
      Runnable cleanUp) {
    RemoteImplementation implementation = new RemoteImplementation(command, timeout, cleanUp);
    implementation.leastStartTime = leastStartTime;
    try {
      implementation.hookIntoShutdown();
      implementation.connect();
      return implementation;
    } catch (ImplementationException e) {
      implementation.close();
      throw new UnavailableException("cannot start " + Excerpt.of(name) + ": " + e.getMessage());
    } catch (RuntimeException e) {
      implementation.close();
      throw e;
    }
  }

  @Override
  public Descriptor describe() {
    return descriptor;
  }

  @Override
  public RemoteSession open(Mode mode) {
    if (givenUp == null && streak.suspicious() && !survivesATrial()) {
      givenUp = streak.verdict();
    }
    if (givenUp != null) {
      throw new UnavailableException(givenUp);
    }
    sessionStart = System.nanoTime();
    try {
      Connection current = connect();
      current.limitWaitsTo(timeout);
      RemoteSession.valueOf(current.call(Request.of(Operation.OPEN, mode)));
      return new RemoteSession(this, current);
    } catch (ImplementationException e) {
      checkNotShuttingDown();
      sessionEnded(String.valueOf(e.getMessage()), false);
      throw e;
    }
  }

  /** Takes the session's first error, if any, and whether its child is fit for another. */
  void sessionEnded(@Nullable String error, boolean reusable) {
    streak.sessionEnded(error, System.nanoTime() - sessionStart);
    if (!reusable) {
      disconnect();
    }
  }

  private boolean survivesATrial() {
    try {
      for (Request trial : FailureStreak.trials()) {
        Connection current = connect();
        // A trial is far less work than starting was, so a child that hangs is soon found out.
        Duration ample = Collections.max(List.of(LEAST_TRIAL_TIME, startTime.multipliedBy(3)));
        current.limitWaitsTo(Collections.min(List.of(timeout, ample)));
        if (FailureStreak.survives(current, trial)) {
          streak.cleared();
          return true;
        }
        disconnect();
      }
    } catch (ImplementationException e) {
      givenUp = "cannot start the implementation again: " + e.getMessage();
      throw new UnavailableException(givenUp);
    }
    checkNotShuttingDown();
    return false;
  }

  private Connection connect() {
    Connection current = connection;
    if (current != null && !current.broken()) {
      return current;
    }
    long began = System.nanoTime();
    current = spawn();
    current.limitWaitsTo(Collections.max(List.of(timeout, leastStartTime)));
    Reply reply = current.call(Request.of(Operation.HELLO, Greeting.PROTOCOL));
    if (reply.content() instanceof Greeting greeting) {
      descriptor = new Descriptor(greeting.name(), greeting.version(), greeting.build());
      startTime = Duration.ofNanos(System.nanoTime() - began);
      return current;
    }
    disconnect();
    checkNotShuttingDown();
    String reason = String.valueOf(reply.content());
    throw new ImplementationException(
        reply.kind() == Reply.Kind.ERROR ? reason : Excerpt.of(reason, 1000));
  }

  /** Holds the lock that {@link #shutDown} takes, so that no child is started behind its back. */
  private synchronized Connection spawn() {
    checkNotShuttingDown();
    Connection fresh = new Connection(Child.start(command));
    connection = fresh;
    return fresh;
  }

  private synchronized void disconnect() {
    Connection current = connection;
    if (current != null) {
      current.kill();
    }
    connection = null;
  }

  /** A child that Ctrl-C took away is not the scenario's fault, and must end the run. */
  void checkNotShuttingDown() {
    if (shuttingDown) {
      throw new UnavailableException("the run was interrupted");
    }
  }

  private void hookIntoShutdown() {
    try {
      Runtime.getRuntime().addShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      shuttingDown = true;
    }
  }

  private synchronized void shutDown() {
    shuttingDown = true;
    disconnect();
    if (!cleanedUp.getAndSet(true)) {
      cleanUp.run();
    }
  }

  @Override
  public void close() {
    Connection current = connection;
    if (current != null) {
      current.finish();
    }
    shutDown();
    givenUp = "the implementation is closed";
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      // The JVM is shutting down, and the hook finds nothing left to do.
    }
  }
}
