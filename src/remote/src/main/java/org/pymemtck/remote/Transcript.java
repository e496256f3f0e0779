package org.pymemtck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The end of what a child wrote to one stream, replies apart. */
final class Transcript {
  /** The most that a child may write there in one session. */
  static final int MAX_SESSION_BYTES = 16 << 20;

  private static final int LAST_LINES = 20;
  private static final int LAST_LINE_LENGTH = 300;

  private final String stream;
  private final byte[] kept = new byte[64 << 10];
  private int length;
  private boolean cut;
  private long sessionBytes;

  Transcript(String stream) {
    this.stream = stream;
  }

  /** Reads a stream to its end, so that the child never blocks on it. */
  void drain(InputStream in) {
    byte[] chunk = new byte[8192];
    try (in) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        add(chunk, count);
      }
    } catch (IOException e) {
      // The pipe is gone, and what it gave until now is kept.
    }
  }

  synchronized void add(byte[] bytes, int count) {
    int fresh = Math.min(count, kept.length);
    int old = Math.min(length, kept.length - fresh);
    cut |= old + fresh < length + count;
    System.arraycopy(kept, length - old, kept, 0, old);
    System.arraycopy(bytes, count - fresh, kept, old, fresh);
    length = old + fresh;
    sessionBytes += count;
  }

  synchronized void startSession() {
    sessionBytes = 0;
  }

  synchronized boolean flooded() {
    return sessionBytes > MAX_SESSION_BYTES;
  }

  /** The last lines, as the last part of a message, or nothing if there are none. */
  synchronized String end() {
    List<String> lines = lines();
    return report(
        "end of " + stream,
        lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()).stream()
            .map(Transcript::endOfLine)
            .toList());
  }

  /** The same for all that is kept. */
  synchronized String whole() {
    return report(cut ? "end of " + stream : stream, lines());
  }

  private List<String> lines() {
    return new String(kept, 0, length, UTF_8).lines().filter(line -> !line.isBlank()).toList();
  }

  private static String endOfLine(String line) {
    int excess = line.length() - LAST_LINE_LENGTH;
    return excess > 0 ? "..." + line.substring(excess) : line;
  }

  private static String report(String heading, List<String> lines) {
    StringBuilder text = new StringBuilder(lines.isEmpty() ? "" : "\n" + heading + ":");
    lines.forEach(line -> text.append("\n  ").append(Excerpt.of(line, Integer.MAX_VALUE)));
    return text.toString();
  }
}
