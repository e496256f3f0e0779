package org.pymemtck.search.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The body of a function of the marked object {@code x}.
 *
 * @param annotation the type of which the object's class is a subclass, or empty
 * @param holder the variable that may hold the object
 */
record Program(String annotation, String holder, List<Step> steps) {
  private static final String ATTEMPT = "with contextlib.suppress(Exception): ";

  /** A statement, and the function, method or attribute that answers for it. */
  record Step(String callee, String statement) {}

  /** From the one line, with tabs between its fields, in which the Python side writes it. */
  static Program read(String line) {
    List<String> fields = List.of(line.split("\t", -1));
    return new Program(
        fields.get(0),
        fields.get(1),
        IntStream.range(1, fields.size() / 2)
            .mapToObj(at -> new Step(fields.get(2 * at), fields.get(2 * at + 1)))
            .toList());
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }

  /** Each program that is one step simpler, the one without the last step first. */
  List<Program> simpler() {
    List<Program> simpler = new ArrayList<>();
    for (int index = steps.size() - 1; index >= 0 && steps.size() > 1; index--) {
      List<Step> rest = new ArrayList<>(steps);
      rest.remove(index);
      simpler.add(new Program(annotation, holder, rest));
    }
    return simpler;
  }

  /** As a holder of a holders file. */
  String function(String name) {
    return signature(name) + ":\n" + body(steps) + "    return " + holder + "\n";
  }

  /** As an operation of a holders file. */
  String operation(String name) {
    return signature(name) + " -> None:\n" + body(steps);
  }

  /** As a function that ends by returning what its last call gives. */
  String call(String name) {
    return signature(name)
        + ":\n"
        + body(steps.subList(0, steps.size() - 1))
        + last().statement().replaceFirst("^\\w+ = ", "    return ")
        + "\n";
  }

  private String signature(String name) {
    return "def " + name + (annotation.isEmpty() ? "(x)" : "(x: " + annotation + ")");
  }

  private static String body(List<Step> steps) {
    return steps.stream()
        .map(Step::statement)
        .map(each -> "    " + each.replace(ATTEMPT, ATTEMPT.strip() + "\n        ") + "\n")
        .collect(Collectors.joining());
  }
}
