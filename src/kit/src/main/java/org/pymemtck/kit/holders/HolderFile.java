package org.pymemtck.kit.holders;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.BadInputException;

/** Finds the holders in the text of one Python file. */
final class HolderFile {
  private static final Pattern FUNCTION =
      Pattern.compile("(?m)^(?:async\\s+)?def\\s+(\\p{L}[\\p{L}\\d_]*)\\s*(?:\\[[^(]*)?(\\(?)");
  private static final Pattern RETURNS_NONE = Pattern.compile("\\s*->\\s*None\\s*:");

  private final String path;
  private final String stem;
  private final boolean bundled;
  private final List<PythonStatement> statements;
  private final List<Set<String>> mentions;
  private final Map<String, List<Integer>> definitions = new HashMap<>();
  private final List<Integer> effects = new ArrayList<>();

  HolderFile(String path, String stem, String text, boolean bundled) {
    this.path = path;
    this.stem = stem;
    this.bundled = bundled;
    this.statements = PythonStatement.allOf(text);
    this.mentions = statements.stream().map(PythonStatement::mentions).toList();
    for (int index = 0; index < statements.size(); index++) {
      PythonStatement statement = statements.get(index);
      Set<String> names = statement.defines();
      for (String name : names) {
        definitions.computeIfAbsent(name, unused -> new ArrayList<>()).add(index);
      }
      boolean always = names.isEmpty() || statement.code().startsWith("from __future__");
      if (always && !statement.isProse() && !statement.code().startsWith("if __name__")) {
        effects.add(index);
      }
    }
  }

  List<Holder> holders() {
    List<Holder> holders = new ArrayList<>();
    for (int index = 0; index < statements.size(); index++) {
      PythonStatement statement = statements.get(index);
      Matcher function = FUNCTION.matcher(statement.code());
      if (!function.find()) {
        continue;
      }
      int line =
          statement.line() + (int) statement.code().substring(0, function.start()).lines().count();
      int close = outside(statement.code(), function.end(), ')');
      if (function.group(2).isEmpty() || close < 0) {
        throw new BadInputException(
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
              sourceOf(index)));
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

  private String sourceOf(int function) {
    SortedSet<Integer> needed = new TreeSet<>();
    Deque<Integer> waiting = new ArrayDeque<>(effects);
    waiting.add(function);
    while (!waiting.isEmpty()) {
      int index = waiting.pop();
      if (needed.add(index)) {
        for (String name : mentions.get(index)) {
          for (int definition : definitions.getOrDefault(name, List.of())) {
            // "import a.b" serves only what speaks of b, so a missing a.b spares the rest of a.
            if (!importsOtherSubmodule(statements.get(definition), mentions.get(index))) {
              waiting.add(definition);
            }
          }
        }
      }
    }
    StringBuilder source = new StringBuilder();
    int line = 1;
    for (int index : needed) {
      PythonStatement statement = statements.get(index);
      source.append("\n".repeat(statement.line() - line)).append(statement.text()).append('\n');
      line = statement.line() + (int) statement.text().lines().count();
    }
    return source.toString();
  }

  private boolean importsOtherSubmodule(PythonStatement statement, Set<String> mentioned) {
    String code = statement.code();
    return bundled
        && code.matches("import \\w+(\\.\\w+)+")
        && !mentioned.contains(code.substring(code.lastIndexOf('.') + 1));
  }
}
