package org.pymemtck.kit.holders;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A top-level statement of a Python file. The kit needs holders' names before any Python runs, and
 * one Python may lack a file's syntax, so files are split here and compiled piece by piece.
 *
 * @param line where it starts, decorators included
 * @param code the text with comments and the contents of strings blanked out
 */
record PythonStatement(int line, String text, String code) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  private static final Pattern ATTRIBUTE = Pattern.compile("(?<!\\.)\\." + WORD);
  private static final Pattern CLAUSE = Pattern.compile("(?:else|elif|except|finally)\\b");
  private static final Pattern DEFINITION =
      Pattern.compile("(?m)^(?:(?:async\\s+)?def|class|type)\\s+(" + WORD + ")");
  private static final Pattern IMPORT =
      Pattern.compile("(?s)(?:from\\s+\\S+\\s+)?import\\b([^*;]*)");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(" + WORD + "(?:\\s*,\\s*" + WORD + ")*)\\s*(?::[^=\\n]+)?=(?!=)");

  /** The statements of a file, in order. */
  static List<PythonStatement> allOf(String text) {
    String code = blanked(text);
    List<PythonStatement> statements = new ArrayList<>();
    int start = -1;
    int startLine = 0;
    int line = 0;
    int depth = 0;
    boolean continued = false;
    for (int at = 0; at < code.length(); ) {
      int end = code.indexOf('\n', at) < 0 ? code.length() : code.indexOf('\n', at) + 1;
      String row = code.substring(at, end);
      line++;
      boolean atMargin = !row.isBlank() && !Character.isWhitespace(row.charAt(0));
      // No bracket can hold a definition, so one that was left open spoils one statement only.
      boolean outside = depth <= 0 || row.startsWith("def ") || row.startsWith("class ");
      if (atMargin && outside) {
        if (!continued && !CLAUSE.matcher(row).lookingAt()) {
          if (start >= 0) {
            statements.add(cut(startLine, text, code, start, at));
          }
          start = at;
          startLine = line;
        }
        depth = 0;
        continued = row.startsWith("@");
      } else if (start < 0 && !row.isBlank()) {
        start = at;
        startLine = line;
      }
      depth += nesting(row);
      at = end;
    }
    if (start >= 0) {
      statements.add(cut(startLine, text, code, start, code.length()));
    }
    return statements;
  }

  private static PythonStatement cut(int line, String text, String code, int start, int end) {
    String own = code.substring(start, end).stripTrailing();
    int lineEnd = text.indexOf('\n', start + own.length());
    return new PythonStatement(
        line, text.substring(start, lineEnd < 0 ? text.length() : lineEnd), own);
  }

  /** How many more brackets the code opens than it closes. */
  static int nesting(String code) {
    return code.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum();
  }

  /** The same length of text, with no comment, no line break in a string and no joined line. */
  private static String blanked(String text) {
    StringBuilder code = new StringBuilder(text);
    for (int at = 0; at < text.length(); ) {
      char first = text.charAt(at);
      int end = at + 1;
      if (first == '#') {
        end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        blank(code, at, end, ' ');
      } else if (first == '"' || first == '\'') {
        end = endOfString(text, at);
        blank(code, at, end, '"');
      } else if (text.startsWith("\\\n", at) && at + 2 < text.length()) {
        end = at + 2;
        blank(code, at, end + 1, ' ');
      }
      at = end;
    }
    return code.toString();
  }

  private static int endOfString(String text, int start) {
    String one = text.substring(start, start + 1);
    String quote = text.startsWith(one.repeat(3), start) ? one.repeat(3) : one;
    for (int at = start + quote.length(); at < text.length(); at++) {
      if (text.charAt(at) == '\\') {
        at++;
      } else if (text.startsWith(quote, at)) {
        return at + quote.length();
      } else if (text.charAt(at) == '\n' && quote.equals(one)) {
        return at;
      }
    }
    return text.length();
  }

  /** Lines stay lines, and a line that goes on with a string is indented. */
  private static void blank(StringBuilder code, int start, int end, char edge) {
    for (int at = start; at < end; at++) {
      boolean startsLine = at > start && code.charAt(at - 1) == '\n';
      if (code.charAt(at) != '\n') {
        code.setCharAt(at, (at == start || at == end - 1) && !startsLine ? edge : ' ');
      }
    }
  }

  /** The global names that it binds, or none if it is there for some other effect. */
  Set<String> defines() {
    Matcher definition = DEFINITION.matcher(code);
    if (definition.find()) {
      return Set.of(definition.group(1));
    }
    Set<String> names = new HashSet<>();
    Matcher imported = IMPORT.matcher(code);
    Matcher assignment = ASSIGNMENT.matcher(code);
    if (imported.matches()) {
      for (String each : imported.group(1).replaceAll("[()]", "").split(",", -1)) {
        String[] words = each.strip().split("\\s+", -1);
        names.add(words[words.length - 1].split("\\.", -1)[0]);
      }
    } else if (assignment.lookingAt()) {
      names.addAll(words(assignment.group(1)));
    }
    return names;
  }

  /** Every global name that it may use. Strings count: annotations and f-strings hold names. */
  Set<String> mentions() {
    return IMPORT.matcher(code).matches()
        ? Set.of()
        : words(ATTRIBUTE.matcher(text).replaceAll(" "));
  }

  /** Whether it is a string and nothing else, as a file's docstring is. */
  boolean isProse() {
    return code.matches("[rRuU]?[\"\\s]+");
  }

  private static Set<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
