package org.pymemtck.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.kit.text.PlainText;

/** Keeps text from users and implementations plain in each format that the reports use. */
@API(status = INTERNAL)
public final class Escape {
  private Escape() {}

  /** For the text or an attribute of an XML or HTML element. */
  public static String xml(String text) {
    String plain = PlainText.lines(text);
    StringBuilder escaped = new StringBuilder(plain.length());
    for (int index = 0; index < plain.length(); index++) {
      char character = plain.charAt(index);
      switch (character) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        default -> escaped.append(character);
      }
    }
    return escaped.toString();
  }

  /** For Markdown within a line or a table cell: no markup, link, formula or mention. */
  public static String markdown(String text) {
    String plain = PlainText.line(text).strip();
    StringBuilder escaped = new StringBuilder(plain.length());
    for (int index = 0; index < plain.length(); index++) {
      char character = plain.charAt(index);
      switch (character) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        // Forges find mentions after unescaping, so only a character between stops them.
        case '@' -> escaped.append("@&#8203;");
        case '\\', '`', '*', '_', '[', ']', '|', '#', '~', '$' ->
            escaped.append('\\').append(character);
        default -> escaped.append(startsLink(plain, index) ? "\\" : "").append(character);
      }
    }
    return escaped.toString();
  }

  private static boolean startsLink(String text, int index) {
    return text.startsWith("://", index) || text.regionMatches(true, index - 3, "www.", 0, 4);
  }

  /** The text, cut to about this many characters. */
  public static String brief(String text, int most) {
    return text.length() <= most
        ? text
        : text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most) + "...";
  }
}
