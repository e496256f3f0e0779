package org.pymemtck.kit.holders;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.text.InputException;

/** Finds the holders in the text of one Python file. */
final class HolderFile {
  private static final Pattern FUNCTION =
      Pattern.compile("(?m)^(?:async\\s+)?def\\s+(\\p{L}[\\p{L}\\d_]*)\\s*(?:\\[[^(]*)?(\\(?)");
  private static final Pattern RETURNS_NONE = Pattern.compile("\\s*->\\s*None\\s*:");

  private final String path;
  private final String stem;
  private final boolean bundled;
  private final PythonFile file;

  HolderFile(String path, String stem, String text, boolean bundled) {
    this.path = path;
    this.stem = stem;
    this.bundled = bundled;
    this.file = new PythonFile(text);
  }

  List<Holder> holders() {
    List<Holder> holders = new ArrayList<>();
    for (PythonStatement statement : file.statements()) {
      Matcher function = FUNCTION.matcher(statement.code());
      if (!function.find()) {
        continue;
      }
      int line =
          statement.line() + (int) statement.code().substring(0, function.start()).lines().count();
      int close = outside(statement.code(), function.end(), ')');
      if (function.group(2).isEmpty() || close < 0) {
        throw new InputException(
            "%s:%d: the parameters of %s are not in brackets"
                .formatted(path, line, function.group(1)));
      }
      String parameters = statement.code().substring(function.end(), close);
      int comma = outside(parameters + ",", 0, ',');
      String first = parameters.substring(0, comma);
      if (first.isBlank() || !parameters.substring(comma).matches("[,/\\s]*")) {
        continue;
      }
      int colon = first.indexOf(':');
      int typeEnd = function.end() + outside(first + "=", 0, '=');
      holders.add(
          new Holder(
              stem + "." + function.group(1),
              function.group(1),
              path,
              line,
              bundled,
              RETURNS_NONE.matcher(statement.code().substring(close + 1)).lookingAt(),
              colon < 0 || function.end() + colon > typeEnd
                  ? ""
                  : statement.text().substring(function.end() + colon + 1, typeEnd).strip(),
              file.withWhatItNeeds(statement)));
    }
    return holders;
  }

  /** Where a character next stands outside any brackets that open from here on, or -1. */
  private static int outside(String code, int from, char wanted) {
    int depth = 0;
    for (int at = from; at < code.length(); at++) {
      if (depth == 0 && code.charAt(at) == wanted) {
        return at;
      }
      depth += PythonStatement.nesting(code.substring(at, at + 1));
    }
    return -1;
  }
}
