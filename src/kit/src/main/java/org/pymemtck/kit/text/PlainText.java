package org.pymemtck.kit.text;

/** Keeps text from users and implementations from acting on whatever shows it. */
public final class PlainText {
  private PlainText() {}

  /** Spells out control characters, terminal escapes and bidirectional overrides; keeps "\n". */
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
    return plain.toString();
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
