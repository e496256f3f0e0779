package org.pymemtck.remote;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apiguardian.api.API;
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
@API(status = STABLE)
public final class RemoteImplementation implements Implementation {
  private static final Duration LEAST_TRIAL_TIME = Duration.ofSeconds(1);
  private static final Duration LEAST_EXIT_TIME = Duration.ofSeconds(3);
  private static final String OTHER_WAYS_IN =
      """

      To start, the agent needs the syntax of Python 3.8, imports from its own folder, and \
      standard input.
      A runtime that lacks these can be checked through an adapter: `new-adapter c DIR` starts \
      one for --exec, and `new-adapter java DIR` one for --classpath.""";

  private final Launch launch;
  private final Duration timeout;
  private final Wiretap tap;
  private final AtomicBoolean cleanedUp = new AtomicBoolean();
  private final Thread shutdownHook = new Thread(this::shutDown, "pymem-tck-shutdown");
  private final FailureStreak streak = new FailureStreak();

  private volatile @Nullable Connection connection;
  private volatile boolean shuttingDown;
  private @Nullable String givenUp;
  private Greeting greeting = new Greeting(Greeting.PROTOCOL, "", "", "", 1, "");
  private Duration startTime = Duration.ZERO;
  private long sessionStart;
  private boolean childRanSource;

  private RemoteImplementation(Launch launch, Duration timeout, Wiretap tap) {
    this.launch = launch;
    this.tap = tap;
    this.timeout = timeout;
  }

  /** Starts a command line, split as {@link CommandLine#split} does. */
  public static RemoteImplementation exec(String commandLine, Duration timeout) {
    return start(Launch.of(commandLine), timeout);
  }

  /** As {@link #start(ProcessBuilder, Duration, Runnable)}, with nothing to clean up. */
  public static RemoteImplementation start(ProcessBuilder command, Duration timeout) {
    return start(command, timeout, () -> {});
  }

  /** As {@link #start(Launch, Duration)}, for an adapter that its program names. */
  public static RemoteImplementation start(
      ProcessBuilder command, Duration timeout, Runnable cleanUp) {
    return start(command.command().get(0), command, timeout, cleanUp);
  }

  /** The same, with a name to stand for the program in "cannot start ...". */
  public static RemoteImplementation start(
      String name, ProcessBuilder command, Duration timeout, Runnable cleanUp) {
    return start(new Launch(name, command, cleanUp), timeout);
  }

  /** The same for a kind of program that may need longer to start. */
  public static RemoteImplementation start(
      String name,
      ProcessBuilder command,
      Duration timeout,
      Duration leastStartTime,
      Runnable cleanUp) {
    return start(new Launch(name, command, leastStartTime, false, cleanUp), timeout);
  }

  /**
   * Starts a child and greets it.
   *
   * @param timeout the time for one operation
   * @throws UnavailableException if the child does not start or does not speak the protocol
   */
  public static RemoteImplementation start(Launch launch, Duration timeout) {
    return start(launch, timeout, Wiretap.NONE);
  }

  /**
   * The same, with a wiretap on every child. Where a program does start, and then fails to greet,
   * the exception has an {@link ImplementationException} as its cause.
   */
  @API(status = INTERNAL)
  public static RemoteImplementation start(Launch launch, Duration timeout, Wiretap tap) {
    RemoteImplementation implementation = new RemoteImplementation(launch, timeout, tap);
    try {
      implementation.hookIntoShutdown();
      implementation.connect();
      return implementation;
    } catch (ImplementationException e) {
      implementation.close();
      UnavailableException failure =
          new UnavailableException(
              "cannot start " + Excerpt.of(launch.name()) + ": " + e.getMessage());
      failure.initCause(e);
      throw failure;
    } catch (RuntimeException e) {
      implementation.close();
      throw e;
    }
  }

  @Override
  public Descriptor describe() {
    return new Descriptor(greeting.name(), greeting.version(), greeting.build());
  }

  @Override
  public String platform() {
    return greeting.platform();
  }

  @Override
  public boolean isInterpreter() {
    return launch.runsAgent();
  }

  @Override
  public int edition() {
    return greeting.edition();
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
    return new RemoteSession(this, mode, openInChild(mode));
  }

  void noteSource() {
    childRanSource = true;
  }

  boolean agentHasRunSource() {
    return childRanSource && launch.runsAgent();
  }

  /** Moves a session that has done nothing yet to a new child. */
  Connection reopenInFreshChild(Mode mode) {
    disconnect();
    return openInChild(mode);
  }

  private Connection openInChild(Mode mode) {
    try {
      Connection current = ready();
      RemoteSession.valueOf(current.call(Request.of(Operation.OPEN, mode)));
      return current;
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
        current.limitWaitsTo(timeForLittleWork(LEAST_TRIAL_TIME));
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

  /** For what is far less work than starting was, so that a child that hangs is soon found out. */
  private Duration timeForLittleWork(Duration least) {
    Duration ample = Collections.max(List.of(least, startTime.multipliedBy(3)));
    return Collections.min(List.of(timeout, ample));
  }

  Duration timeToExit() {
    return timeForLittleWork(LEAST_EXIT_TIME);
  }

  /** A child that has been greeted, and has the usual time for each answer. */
  Connection ready() {
    Connection current = connect();
    current.limitWaitsTo(timeout);
    return current;
  }

  private Connection connect() {
    Connection current = connection;
    if (current != null && !current.broken()) {
      return current;
    }
    boolean isFirst = startTime.isZero();
    long began = System.nanoTime();
    current = spawn();
    childRanSource = false;
    current.limitWaitsTo(Collections.max(List.of(timeout, launch.leastStartTime())));
    Reply reply = current.call(Request.of(Operation.HELLO, Greeting.PROTOCOL));
    if (reply.content() instanceof Greeting answer) {
      greeting = answer;
      startTime = Duration.ofNanos(System.nanoTime() - began);
      return current;
    }
    String advice = isFirst && launch.runsAgent() && current.broken() ? OTHER_WAYS_IN : "";
    disconnect();
    checkNotShuttingDown();
    String reason = String.valueOf(reply.content());
    throw new ImplementationException(
        reply.kind() == Reply.Kind.ERROR ? reason + advice : Excerpt.of(reason, 1000));
  }

  /** Holds the lock that {@link #shutDown} takes, so that no child is started behind its back. */
  private synchronized Connection spawn() {
    checkNotShuttingDown();
    Connection fresh = new Connection(Child.start(launch.command()), launch.runsAgent(), tap);
    connection = fresh;
    return fresh;
  }

  synchronized void disconnect() {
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
      launch.cleanUp().run();
    }
  }

  /**
   * Lets the child exit, and kills one that will not.
   *
   * @throws ImplementationException if it crashes, or exits with a status other than 0
   */
  @Override
  public void close() {
    Connection current = connection;
    String failure = current == null ? null : current.finish(timeToExit());
    boolean interrupted = shuttingDown;
    shutDown();
    givenUp = "the implementation is closed";
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      // The JVM is shutting down, and the hook finds nothing left to do.
    }
    if (failure != null && !interrupted) {
      throw new ImplementationException(failure);
    }
  }
}
