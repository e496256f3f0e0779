package org.pymemtck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The median time of a whole process, and the most memory that it was seen to have resident. */
record Timing(double seconds, double peakMegabytes) {
  private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** The commands take turns, so that a slow spell of the machine costs each alike. */
  static List<Timing> interleaved(int rounds, List<List<String>> commands) throws IOException {
    Timing[][] samples = new Timing[commands.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int index = 0; index < commands.size(); index++) {
        samples[index][round] = once(commands.get(index));
      }
    }
    return Stream.of(samples)
        .map(
            all ->
                new Timing(
                    Stream.of(all).map(Timing::seconds).sorted().toList().get(rounds / 2),
                    Stream.of(all).mapToDouble(Timing::peakMegabytes).max().orElseThrow()))
        .toList();
  }

  static Timing once(List<String> command) throws IOException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long kilobytes = 0;
    try {
      while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
        kilobytes = Math.max(kilobytes, highWaterMark(process));
      }
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    String ending = String.join(" ", command) + " exited with " + process.exitValue();
    // A run that finds a fault has done all its work.
    if (process.exitValue() == 1 && command.contains("run") && command.contains("--python")) {
      System.err.println("note: " + ending);
    } else if (process.exitValue() != 0) {
      throw new IOException(ending);
    }
    return new Timing(seconds, kilobytes * 1024 / 1e6);
  }

  private static long highWaterMark(Process process) {
    try {
      Matcher line =
          HIGH_WATER_MARK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return line.find() ? Long.parseLong(line.group(1)) : 0;
    } catch (IOException ended) {
      return 0;
    }
  }
}
