package org.pymemtck.assurance;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.assurance.DocTables.code;
import static org.pymemtck.assurance.DocTables.table;

import io.cucumber.java.ParameterType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pymemtck.kit.steps.Phrasebook;

/** The tables of docs/steps.md, from the steps and their comments. */
final class StepTables {
  static final List<Javadocs> CURRENT = Javadocs.ofPackage("kit", "org.pymemtck.kit.steps");
  static final List<Javadocs> RETIRED = Javadocs.ofPackage("kit", "org.pymemtck.kit.retired");

  /** A heading of the page, and the classes under it, each less its ending "Steps". */
  private record Topic(String heading, String classes) {
    Stream<Javadocs> steps() {
      return Stream.of(classes.split(" "))
          .flatMap(
              name ->
                  CURRENT.stream()
                      .filter(each -> each.type().getSimpleName().equals(name + "Steps")));
    }
  }

  private static final List<Topic> TOPICS =
      List.of(
          new Topic("Objects", "Object State Sequence Dict Cache Wrapping Count Note"),
          new Topic("Python and holders", "Python Sweep Holder"),
          new Topic("Settings and control", "Scenario Compound Runtime Thread"),
          new Topic("Lifetimes", "Liveness Finaliser Weak Lifetime"),
          new Topic("Free lists and blocks", "FreeList Experiment Memory"),
          new Topic("The collector", "Generation Threshold Pacing Hook Head Ring"),
          new Topic("Stack references", "StackRef Tag Frame DebugTable"));

  /** The comment of each parameter, by its name in braces. */
  private static final Map<String, String> PARAMETERS =
      CURRENT.stream()
          .flatMap(steps -> steps.methods().entrySet().stream())
          .filter(method -> method.getKey().isAnnotationPresent(ParameterType.class))
          .collect(
              toMap(method -> "{" + parameterName(method.getKey()) + "}", StepTables::commentOf));

  private StepTables() {}

  static String phrases() {
    assertThat(TOPICS.stream().flatMap(Topic::steps).map(steps -> steps.type().getName()).toList())
        .as("the classes of steps that StepTables.TOPICS lists")
        .containsExactlyInAnyOrderElementsOf(
            CURRENT.stream()
                .filter(steps -> phraseRows(steps).findAny().isPresent())
                .map(steps -> steps.type().getName())
                .toList());
    return TOPICS.stream()
        .map(
            topic ->
                "### "
                    + topic.heading()
                    + "\n\n"
                    + table(
                        List.of("Step", "Meaning"), topic.steps().flatMap(StepTables::phraseRows)))
        .collect(joining("\n"));
  }

  static String retired() {
    return table(
        List.of("Retired step", "Write instead"), RETIRED.stream().flatMap(StepTables::phraseRows));
  }

  /** A parameter with a list of forms gets a section, and the others share a table. */
  static String parameters() {
    Map<String, String> forms = new TreeMap<>();
    PARAMETERS.forEach(
        (name, comment) -> {
          if (!isAShortChoice(comment)) {
            forms.put(code(name), comment);
          }
        });
    return table(
            List.of("Parameter", "What to write"),
            forms.entrySet().stream()
                .filter(form -> !form.getValue().contains("\n"))
                .map(form -> List.of(form.getKey(), form.getValue())))
        + forms.entrySet().stream()
            .filter(form -> form.getValue().contains("\n"))
            .map(form -> "\n### " + form.getKey() + "\n\n" + form.getValue() + "\n")
            .collect(joining());
  }

  private static Stream<List<String>> phraseRows(Javadocs steps) {
    return steps.methods().entrySet().stream()
        .flatMap(
            method ->
                Phrasebook.phraseOf(method.getKey())
                    .map(phrase -> List.of(code(withShortChoices(phrase)), commentOf(method)))
                    .stream());
  }

  /** A few words that need no explaining read better in the phrase than under a name. */
  private static boolean isAShortChoice(String comment) {
    return comment.matches("`[a-z ]+`(?:, `[a-z ]+`){0,2},? or `[a-z ]+`\\.");
  }

  private static String withShortChoices(String phrase) {
    return Pattern.compile("\\{\\w+}")
        .matcher(phrase)
        .replaceAll(
            name -> {
              String comment = PARAMETERS.getOrDefault(name.group(), "");
              return isAShortChoice(comment)
                  ? "[" + String.join(" | ", Checkout.matches(comment, "`([^`]+)`")) + "]"
                  : name.group();
            });
  }

  private static String parameterName(Method method) {
    String given = method.getAnnotation(ParameterType.class).name();
    return given.isEmpty() ? method.getName() : given;
  }

  private static String commentOf(Map.Entry<Method, String> method) {
    assertThat(method.getValue()).as("the Javadoc of %s", method.getKey()).isNotEmpty();
    return method.getValue();
  }
}
