package org.pymemtck.kit.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Keeps text from users and implementations from acting on whatever shows it. */
@API(status = INTERNAL)
public final class PlainText {
  /** GitHub obeys a line that starts with "::". It, Azure and TeamCity obey "##word[" anywhere. */
  private static final Pattern LINE_COMMAND = Pattern.compile("(?m)^(\\h*):(?=:)");

  private static final Pattern INLINE_COMMAND = Pattern.compile("(?<=#)#(?=[A-Za-z]{0,16}\\[)");

  private PlainText() {}

  /**
   * Spells out control characters, terminal escapes, bidirectional overrides and the openings of CI
   * servers' commands. Keeps "\n".
   */
  public static String lines(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    int index = 0;
    while (index < text.length()) {
      int codePoint = text.codePointAt(index);
      index += Character.charCount(codePoint);
      if (codePoint == '\t') {
        plain.append(' ');
      } else if (codePoint != '\n' && isUnprintable(codePoint)) {
        plain.append(String.format("\\u%04x", codePoint));
      } else {
        plain.appendCodePoint(codePoint);
      }
    }
    String safe = plain.toString();
    if (safe.contains("::")) {
      safe = LINE_COMMAND.matcher(safe).replaceAll("$1\\\\u003a");
    }
    return safe.contains("##") ? INLINE_COMMAND.matcher(safe).replaceAll("\\\\u0023") : safe;
  }

  /** As {@link #lines}, with line breaks turned into spaces. */
  public static String line(String text) {
    return lines(text).replace('\n', ' ');
  }

  private static boolean isUnprintable(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> codePoint == 0xFFFE || codePoint == 0xFFFF;
    };
  }
}
