package org.pymemtck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Duration;

/** Makes what a child wrote short enough, and harmless enough, to stand in a message. */
final class Excerpt {
  private static final int LENGTH = 200;

  private Excerpt() {}

  static String of(byte[] line) {
    return of(new String(line, 0, Math.min(line.length, 4 * LENGTH + 1), UTF_8));
  }

  static String of(String text) {
    return of(text, LENGTH);
  }

  /** The start of the text on one line, with control characters spelt out. */
  static String of(String text, int length) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < text.length() && out.length() < length) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '\t') {
        out.append("  ");
      } else if (Character.isISOControl(c)) {
        out.append(String.format("\\x%02x", c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return at < text.length() ? out + "..." : out.toString();
  }

  static String of(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }
}
