package org.pymemtck.kit.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.text.InputException;

/** {@code key = value because reason}. */
record ProfileLine(String place, String key, String value, String reason) {
  private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)#(?:\\s|$)|^\\s*#");
  private static final Pattern BECAUSE = Pattern.compile("\\sbecause(?:\\s|$)");
  private static final Pattern TIGHT_COMMENT = Pattern.compile("\\s#");
  private static final Pattern SPACE = Pattern.compile("\\h");
  private static final Pattern SPACES = Pattern.compile(" +");

  /** The lines of a file, without its comments and blank lines. */
  static List<ProfileLine> of(String path, String text) {
    List<ProfileLine> lines = new ArrayList<>();
    int number = 0;
    for (String written : SPACE.matcher(text).replaceAll(" ").lines().toList()) {
      number++;
      String line = before(COMMENT, written);
      if (!line.isBlank()) {
        lines.add(split(path + ":" + number, line));
      }
    }
    return lines;
  }

  private static ProfileLine split(String place, String text) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw new InputException(place + ": expected a line such as \"tuple list depth = 8\"");
    }
    String key =
        SPACES.matcher(text.substring(0, equals)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    String rest = text.substring(equals + 1);
    if (key.equals("description")) {
      return new ProfileLine(place, key, rest.strip(), "");
    }
    // Prose may cite "#123". No value holds one, so there it begins a comment.
    String value = before(BECAUSE, rest);
    String uncommented = before(TIGHT_COMMENT, value);
    String reason =
        uncommented.length() < value.length()
            ? ""
            : BECAUSE.matcher(rest.substring(value.length())).replaceFirst("");
    return new ProfileLine(place, key, uncommented.strip(), reason.strip());
  }

  private static String before(Pattern end, String text) {
    Matcher found = end.matcher(text);
    return found.find() ? text.substring(0, found.start()) : text;
  }

  List<String> values() {
    return Arrays.stream(value.split(",", -1)).map(String::strip).toList();
  }

  InputException wrong(String cause) {
    return new InputException(place + ": " + cause);
  }
}
