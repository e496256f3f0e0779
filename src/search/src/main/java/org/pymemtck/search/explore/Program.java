package org.pymemtck.search.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Statements that leave a holder in the variable {@code held}.
 *
 * @param callee the function, method or attribute of its last statement
 * @param annotation the type of which its argument is a subclass, or empty
 */
record Program(String callee, String annotation, List<String> statements) {
  private static final String ATTEMPT = "with contextlib.suppress(Exception): ";
  private static final Pattern CALLED =
      Pattern.compile("([\\p{L}\\d_.]+)\\s*(?:\\(|\\[| = (?!held))");

  /** From the one line, with tabs between its fields, in which the Python side writes it. */
  static Program read(String line) {
    List<String> fields = List.of(line.split("\t", -1));
    return new Program(
        fields.get(0),
        fields.size() < 2 ? "" : fields.get(1),
        fields.subList(Math.min(2, fields.size()), fields.size()));
  }

  String line() {
    return callee + "\t" + annotation + "\t" + String.join("\t", statements);
  }

  /** What its first statement calls to make the holder. */
  String firstCalled() {
    return calledIn(0);
  }

  /** What its last statement calls or sets. */
  String lastCalled() {
    return calledIn(statements.size() - 1);
  }

  private String calledIn(int index) {
    String statement = statements.isEmpty() ? "" : statements.get(index);
    Matcher called =
        CALLED.matcher(statement.replace(ATTEMPT, "").replaceFirst("^held = (held, )?", ""));
    return called.find() ? called.group(1).replace("held.", "") : callee;
  }

  /** Each program that is one step simpler. The first statement makes the holder, and stays. */
  List<Program> simpler() {
    List<Program> simpler = new ArrayList<>();
    for (int index = statements.size() - 1; index > 0; index--) {
      List<String> rest = new ArrayList<>(statements);
      rest.remove(index);
      simpler.add(new Program(callee, annotation, rest));
    }
    if (!annotation.isEmpty()) {
      simpler.add(new Program(callee, "", statements));
    }
    return simpler;
  }

  /** As a holder of a holders file. */
  String function(String name) {
    boolean assigns = !statements.isEmpty() && statements.get(0).startsWith("held = ");
    return signature(name)
        + ":\n"
        + (assigns ? "" : "    held = None\n")
        + body()
        + "    return held\n";
  }

  /** As an operation of a holders file. */
  String operation(String name) {
    return signature(name) + " -> None:\n" + body();
  }

  private String signature(String name) {
    return "def " + name + (annotation.isEmpty() ? "(x)" : "(x: " + annotation + ")");
  }

  private String body() {
    return statements.stream()
        .map(each -> "    " + each.replace(ATTEMPT, ATTEMPT.strip() + "\n        ") + "\n")
        .collect(Collectors.joining());
  }
}
