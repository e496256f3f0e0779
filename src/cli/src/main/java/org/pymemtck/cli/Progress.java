package org.pymemtck.cli;

import java.io.PrintWriter;
import org.pymemtck.kit.text.PlainText;

/** One line that is rewritten as work gets done, and wiped at the end. */
final class Progress implements AutoCloseable {
  private static final String WIPE = "\r\033[K";

  private final PrintWriter terminal;
  private final long total;
  private final String ofWhat;
  private long done;

  Progress(PrintWriter terminal, long total, String ofWhat) {
    this.terminal = terminal;
    this.total = total;
    this.ofWhat = ofWhat;
  }

  void advance(String latest) {
    terminal
        .append(WIPE)
        .append(++done + " of " + total + " " + ofWhat + "  " + PlainText.line(latest))
        .flush();
  }

  @Override
  public void close() {
    terminal.append(WIPE).flush();
  }
}
