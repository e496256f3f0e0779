package org.pymemtck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.text.PlainText;
import org.pymemtck.kit.text.TextFiles;
import org.pymemtck.remote.Wiretap;
import org.pymemtck.spi.UnavailableException;

/**
 * The file of {@code --trace}. Each line is written as it passes, so a hang loses none, and the
 * file needs no closing.
 */
final class TraceFile {
  private final Path file;
  private final OutputStream out;
  private int jobs;
  private String heading = "";

  TraceFile(Path file) {
    this.file = file;
    try {
      Path folder = file.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      out = Files.newOutputStream(file);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** A wiretap for one more implementation. */
  synchronized Wiretap tap() {
    int job = ++jobs;
    return new Wiretap() {
      @Override
      public void sent(String line) {
        write(job, "> ", line);
      }

      @Override
      public void received(String line) {
        write(job, "< ", line);
      }

      @Override
      public void broken(String message) {
        message.lines().forEach(line -> write(job, "# ", line));
      }
    };
  }

  /** Jobs write in turns, so a heading comes whenever the scenario or the job changes. */
  private synchronized void write(int job, String mark, String line) {
    String now = headingOf(job, ActiveRun.scenarioOfThisThread());
    String text = (now.equals(heading) ? "" : now) + mark + PlainText.line(line) + "\n";
    heading = now;
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private String headingOf(int job, @Nullable String scenario) {
    String what = scenario == null ? "no scenario" : PlainText.line(scenario);
    return "# " + what + (job == 1 ? "" : ", job " + job) + "\n";
  }

  /** This ends the run, where another exception would count against the implementation. */
  private UnavailableException cannotWrite(IOException e) {
    return new UnavailableException("cannot write the trace " + file + ": " + TextFiles.cause(e));
  }
}
