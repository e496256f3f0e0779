package org.pymemtck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Drains a child's standard error, so that the child never blocks on it, and keeps the end. */
final class ErrorTail extends Thread {
  /** The most that a child may write there in one session. */
  static final int MAX_SESSION_BYTES = 16 << 20;

  private static final int KEPT_LINES = 20;

  private final InputStream in;
  private final byte[] kept = new byte[8192];
  private int length;
  private long sessionBytes;

  ErrorTail(InputStream in) {
    super("pymem-tck-stderr");
    setDaemon(true);
    this.in = in;
  }

  @Override
  public void run() {
    byte[] chunk = new byte[kept.length];
    try (in) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        keep(chunk, count);
      }
    } catch (IOException e) {
      // The pipe is gone, and what it gave until now is kept.
    }
  }

  private synchronized void keep(byte[] chunk, int count) {
    int old = Math.min(length, kept.length - count);
    System.arraycopy(kept, length - old, kept, 0, old);
    System.arraycopy(chunk, 0, kept, old, count);
    length = old + count;
    sessionBytes += count;
  }

  synchronized void startSession() {
    sessionBytes = 0;
  }

  synchronized boolean flooded() {
    return sessionBytes > MAX_SESSION_BYTES;
  }

  /** The last lines that are not blank, safe to print. */
  synchronized List<String> lines() {
    List<String> lines =
        new String(kept, 0, length, UTF_8).lines().filter(line -> !line.isBlank()).toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - KEPT_LINES))
        .map(line -> line.length() > 300 ? "..." + line.substring(line.length() - 300) : line)
        .map(line -> Excerpt.of(line, Integer.MAX_VALUE))
        .toList();
  }
}
