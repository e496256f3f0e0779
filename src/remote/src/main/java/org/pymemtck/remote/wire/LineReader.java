package org.pymemtck.remote.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into lines, and never holds more than the longest line that is allowed. */
@API(status = INTERNAL)
public final class LineReader {
  /** The most bytes in a line, its line feed included. */
  public static final int MAX_LINE_BYTES = 4 << 20;

  private final InputStream in;
  private byte[] buffer = new byte[1 << 15];
  private int start;
  private int end;

  /** Reads from a stream that nothing else reads from. */
  public LineReader(InputStream in) {
    this.in = in;
  }

  /** The next line without its line feed, or null if the stream ends before one is whole. */
  public byte @Nullable [] next() throws IOException, MalformedException {
    int length = 0;
    do {
      for (; start + length < end; length++) {
        if (buffer[start + length] == '\n') {
          byte[] line = Arrays.copyOfRange(buffer, start, start + length);
          start += length + 1;
          return line;
        }
      }
    } while (fill());
    return null;
  }

  /** Whether bytes have been read past the last line. */
  public boolean hasRest() {
    return start < end;
  }

  /** The bytes that have been read past the last line. */
  public byte[] rest() {
    return Arrays.copyOfRange(buffer, start, end);
  }

  private boolean fill() throws IOException, MalformedException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    }
    if (end == MAX_LINE_BYTES) {
      throw new MalformedException("is longer than " + (MAX_LINE_BYTES >> 20) + " MiB");
    } else if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * end, MAX_LINE_BYTES));
    }
    int count = in.read(buffer, end, buffer.length - end);
    end += Math.max(count, 0);
    return count >= 0;
  }
}
