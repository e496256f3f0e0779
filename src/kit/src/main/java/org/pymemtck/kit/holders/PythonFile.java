package org.pymemtck.kit.holders;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apiguardian.api.API;

/** Cuts out of a Python file the top-level statements that some code needs, on their own lines. */
@API(status = INTERNAL)
public final class PythonFile {
  private final List<PythonStatement> statements;
  private final Map<String, List<PythonStatement>> definitions = new HashMap<>();
  private final List<PythonStatement> effects = new ArrayList<>();

  public PythonFile(String text) {
    statements = PythonStatement.allOf(text);
    for (PythonStatement statement : statements) {
      Set<String> names = statement.defines();
      for (String name : names) {
        definitions.computeIfAbsent(name, unused -> new ArrayList<>()).add(statement);
      }
      boolean always = names.isEmpty() || statement.code().startsWith("from __future__");
      if (always && !statement.isProse() && !statement.code().startsWith("if __name__")) {
        effects.add(statement);
      }
    }
  }

  List<PythonStatement> statements() {
    return statements;
  }

  /** The statements that define the names which other code uses. */
  public String neededBy(String code) {
    return closure(
        PythonStatement.allOf(code).stream().flatMap(user -> usedBy(user).stream()).toList());
  }

  /** One of the statements, with those that it uses and those that are there for an effect. */
  String withWhatItNeeds(PythonStatement statement) {
    List<PythonStatement> roots = new ArrayList<>(effects);
    roots.add(statement);
    return closure(roots);
  }

  private String closure(List<PythonStatement> roots) {
    SortedSet<PythonStatement> needed = new TreeSet<>(Comparator.comparing(PythonStatement::line));
    Deque<PythonStatement> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      PythonStatement statement = waiting.pop();
      if (needed.add(statement)) {
        waiting.addAll(usedBy(statement));
      }
    }
    StringBuilder source = new StringBuilder();
    int line = 1;
    for (PythonStatement statement : needed) {
      source.append("\n".repeat(statement.line() - line)).append(statement.text()).append('\n');
      line = statement.line() + (int) statement.text().lines().count();
    }
    return source.toString();
  }

  private List<PythonStatement> usedBy(PythonStatement user) {
    return user.mentions().stream()
        .flatMap(name -> definitions.getOrDefault(name, List.of()).stream())
        .toList();
  }
}
