package org.pymemtck.remote;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pymemtck.spi.UnavailableException;

/**
 * A running child, under a watchdog. The caller blocks on the pipes directly, which is the cheapest
 * way to wait. The watchdog ends a wait that lasts too long by killing the other side.
 */
final class Child {
  static final String LATE = "gave no answer within ";

  private static final long TICK_MILLIS = 50;
  private static final long EXIT_GRACE_MILLIS = 1000;

  private final ProcessFamily family;
  private final Process process;
  private final Transcript errors = new Transcript("standard error");
  private final Thread errorReader;

  /** Goes up by one as a wait begins and as it ends, so it is odd during one. */
  private final AtomicLong waits = new AtomicLong();

  private volatile Duration timeLimit = Duration.ZERO;
  private volatile @Nullable String offence;
  private volatile boolean killedAlive;
  private volatile boolean stopped;

  private Child(ProcessFamily family) {
    this.family = family;
    this.process = family.child();
    this.errorReader = new Thread(() -> errors.drain(process.getErrorStream()), "pymem-tck-stderr");
  }

  static Child start(ProcessBuilder command) {
    Child child;
    try {
      child = new Child(ProcessFamily.start(command));
    } catch (IOException e) {
      throw new UnavailableException("cannot start: " + Excerpt.of(String.valueOf(e.getMessage())));
    }
    child.errorReader.setDaemon(true);
    child.errorReader.start();
    Thread watchdog = new Thread(child::watch, "pymem-tck-watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    return child;
  }

  InputStream output() {
    return process.getInputStream();
  }

  /** Writes to the child. If that fails, its output ends after what it has written already. */
  void write(byte[] bytes) {
    beginWait();
    try {
      OutputStream input = process.getOutputStream();
      input.write(bytes);
      input.flush();
    } catch (IOException e) {
      stopUnlessExiting("closed its standard input");
    } finally {
      endWait();
    }
  }

  void beginWait() {
    waits.incrementAndGet();
  }

  void endWait() {
    waits.incrementAndGet();
  }

  void limitWaitsTo(Duration limit) {
    timeLimit = limit;
  }

  Transcript errors() {
    return errors;
  }

  /** Counts ticks and reads no clock, so that time spent suspended is not held against a child. */
  private void watch() {
    long lastWait = 0;
    long waitedMillis = 0;
    while (!stopped) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
      long wait = waits.get();
      waitedMillis = wait == lastWait && wait % 2 == 1 ? waitedMillis + TICK_MILLIS : 0;
      lastWait = wait;
      if (!process.isAlive()) {
        stop(null);
      } else if (errors.flooded()) {
        stop(flood());
      } else if (waitedMillis > 0 && waitedMillis >= timeLimit.toMillis()) {
        stop(LATE + Excerpt.of(timeLimit));
      }
    }
    while (waits.get() % 2 == 1) {
      long wait = waits.get();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(4 * TICK_MILLIS));
      if (waits.get() == wait) {
        family.killPipeHolders();
      }
    }
  }

  static String flood() {
    return "wrote more than " + (Transcript.MAX_SESSION_BYTES >> 20) + " MiB to standard error";
  }

  /** A pipe closes a moment before its process has an exit status, and the status says more. */
  void stopUnlessExiting(String otherwise) {
    stop(ProcessFamily.awaitExit(process, EXIT_GRACE_MILLIS) ? null : otherwise);
  }

  /**
   * Ends the child's input, which asks it to exit, and kills whatever is left after a time.
   *
   * @return whether it ended by itself with a status other than 0
   */
  boolean failsToFinish(Duration patience) {
    family.noteDescendants();
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // It has stopped listening, and is killed below.
    }
    boolean exited = ProcessFamily.awaitExit(process, patience.toMillis());
    stop(null);
    return exited && !killedAlive && process.exitValue() != 0;
  }

  /** Kills the child and all that it started. Only the first reason is kept. */
  synchronized void stop(@Nullable String reason) {
    if (stopped) {
      return;
    }
    offence = reason;
    killedAlive = process.isAlive();
    family.kill();
    if (!errorsEnd()) {
      family.killPipeHolders();
    }
    stopped = true;
  }

  private boolean errorsEnd() {
    try {
      errorReader.join(250);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !errorReader.isAlive();
  }

  /** What a stopped child did wrong. Completes "the implementation ...". */
  String offence() {
    String reason = offence;
    return reason == null ? "ended without answering" : reason;
  }

  boolean wasKilled() {
    return killedAlive;
  }

  /** How a stopped child ended. */
  String ending() {
    if (process.isAlive()) {
      return "still running after SIGKILL";
    }
    int exitValue = process.exitValue();
    if (killedAlive && Platform.CURRENT == Platform.WINDOWS) {
      return "stopped by the kit";
    }
    return killedAlive && exitValue == 128 + 9
        ? "stopped by the kit (signal 9, SIGKILL)"
        : ExitStatus.describe(exitValue, Platform.CURRENT);
  }
}
