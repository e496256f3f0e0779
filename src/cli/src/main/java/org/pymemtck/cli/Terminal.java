package org.pymemtck.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.text.PlainText;
import picocli.CommandLine.Model.CommandSpec;

/** Standard output. Whatever goes through here is text, and never a control sequence. */
final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;

  Terminal(@Nullable CommandSpec command) {
    this.out = requireNonNull(command).commandLine().getOut();
    this.err = command.commandLine().getErr();
  }

  void line(String text) {
    out.println(PlainText.line(text));
  }

  /** Prints each line of a text after an indent. */
  void lines(String indent, String text) {
    PlainText.lines(text).lines().forEach(line -> out.println(indent + line));
  }

  /** Prints to standard error, where it stays out of a file that the output is sent to. */
  void remark(String text) {
    err.println(PlainText.line(text));
  }

  Progress progress(long total, String ofWhat) {
    return new Progress(err, total, ofWhat);
  }
}
