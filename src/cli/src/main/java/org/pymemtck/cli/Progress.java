package org.pymemtck.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.pymemtck.kit.text.PlainText;

/**
 * Shows how much of the work is done. At a terminal that is one line, which is rewritten and wiped
 * at the end. A log gets a line now and then, and so none from a short run.
 */
final class Progress implements AutoCloseable {
  static final Duration LOG_INTERVAL = Duration.ofSeconds(10);

  private static final Duration TERMINAL_INTERVAL = Duration.ofMillis(50);
  private static final String WIPE = "\r\033[K";

  private final PrintWriter err;
  private final boolean watched;
  private final LongSupplier nanoClock;
  private final long total;
  private final String ofWhat;
  private long done;
  private long shownAt;

  Progress(PrintWriter err, boolean watched, LongSupplier nanoClock, long total, String ofWhat) {
    this.err = err;
    this.watched = watched;
    this.nanoClock = nanoClock;
    this.total = total;
    this.ofWhat = ofWhat;
    this.shownAt = nanoClock.getAsLong();
  }

  Progress(PrintWriter err, long total, String ofWhat) {
    this(
        err,
        atTerminal() && !"dumb".equals(System.getenv("TERM")),
        System::nanoTime,
        total,
        ofWhat);
  }

  /** Java 22 to 24 have a console even where the output is redirected, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean atTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  synchronized void advance(String latest) {
    done++;
    long now = nanoClock.getAsLong();
    if (now - shownAt >= (watched ? TERMINAL_INTERVAL : LOG_INTERVAL).toNanos()) {
      shownAt = now;
      String line = PlainText.line(done + " of " + total + " " + ofWhat + "  " + latest).strip();
      err.append(watched ? WIPE + line : line + System.lineSeparator()).flush();
    }
  }

  @Override
  public void close() {
    if (watched) {
      err.append(WIPE).flush();
    }
  }
}
