package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.cucumberexpressions.CaptureGroupTransformer;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.StepObjects;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;

/** The phrases of some step classes, for the steps that run other steps. */
@API(status = INTERNAL)
public final class Phrasebook {
  private static final Map<Set<Class<?>>, Phrasebook> COMPILED = new ConcurrentHashMap<>();

  private final Map<Expression, Method> definitions = new LinkedHashMap<>();

  /** The text of a parameter, with the method that gives it a value in a scenario. */
  private record Parameter(Method type, List<String> groups) {}

  private Phrasebook(Set<Class<?>> stepClasses) {
    List<Method> methods =
        stepClasses.stream().flatMap(steps -> Stream.of(steps.getMethods())).toList();
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ENGLISH);
    for (Method method : methods) {
      ParameterType type = method.getAnnotation(ParameterType.class);
      if (type != null) {
        CaptureGroupTransformer<Parameter> unread =
            groups -> new Parameter(method, Arrays.asList(groups));
        types.defineParameterType(
            new io.cucumber.cucumberexpressions.ParameterType<>(
                type.name().isEmpty() ? method.getName() : type.name(),
                type.value(),
                Parameter.class,
                unread));
      }
    }
    ExpressionFactory expressions = new ExpressionFactory(types);
    for (Method method : methods) {
      phraseOf(method)
          .ifPresent(phrase -> definitions.put(expressions.createExpression(phrase), method));
    }
  }

  /** The phrases that these classes define. */
  public static Phrasebook of(Set<Class<?>> stepClasses) {
    return COMPILED.computeIfAbsent(stepClasses, Phrasebook::new);
  }

  /** The phrase of a method, if it is a step. */
  public static Optional<String> phraseOf(Method method) {
    return Optional.ofNullable(method.getAnnotation(Given.class))
        .map(Given::value)
        .or(() -> Optional.ofNullable(method.getAnnotation(When.class)).map(When::value))
        .or(() -> Optional.ofNullable(method.getAnnotation(Then.class)).map(Then::value));
  }

  /** A sentence, matched with the method that defines it. */
  public record Match(Method definition, List<Argument<?>> arguments) {

    /** The type of the table or doc string that must follow the sentence, if one must. */
    public Optional<Class<?>> block() {
      return Stream.of(definition.getParameterTypes()).skip(arguments.size()).findFirst();
    }

    /** What the sentence's parameters stand for in the scenario of these step objects. */
    public List<Object> values(StepObjects objects) {
      return arguments.stream()
          .<Object>map(Argument::getValue)
          .map(
              value ->
                  value instanceof Parameter it ? call(it.type(), objects, it.groups()) : value)
          .toList();
    }

    /** Carries out the step, with its table or doc string if it has one. */
    public void run(StepObjects objects, Object... block) {
      List<Object> all = new ArrayList<>(values(objects));
      all.addAll(List.of(block));
      call(definition, objects, all);
    }
  }

  /** The methods whose phrases match a sentence. A sound sentence has one. */
  public List<Method> matching(String sentence) {
    return matches(sentence).stream().map(Match::definition).toList();
  }

  /** The one match of a sentence. */
  public Match match(String sentence) {
    List<Match> matches = matches(sentence);
    if (matches.isEmpty()) {
      List<String> phrases =
          definitions.entrySet().stream()
              .filter(
                  each ->
                      each.getValue().getDeclaringClass().getPackage() == getClass().getPackage())
              .map(each -> each.getKey().getSource())
              .toList();
      throw new InputException(
          "no step reads \"" + sentence + "\"." + Spelling.suggest(sentence, phrases));
    }
    if (matches.size() > 1) {
      throw new InputException(
          "\"%s\" can be read in more than one way: %s"
              .formatted(
                  sentence,
                  matches.stream()
                      .flatMap(each -> phraseOf(each.definition()).stream())
                      .sorted()
                      .toList()));
    }
    return matches.get(0);
  }

  /** What a sentence does in the scenario of these step objects. Nothing is done yet. */
  Runnable action(String sentence, StepObjects objects) {
    Match match = match(sentence);
    if (match.block().isPresent()) {
      throw new InputException(
          "this step needs a table or a text, so it cannot stand within another: " + sentence);
    }
    return () -> match.run(objects);
  }

  private List<Match> matches(String sentence) {
    List<Match> matches = new ArrayList<>();
    definitions.forEach(
        (expression, method) -> {
          List<Argument<?>> arguments = expression.match(sentence);
          if (arguments != null) {
            matches.add(new Match(method, arguments));
          }
        });
    return matches;
  }

  private static Object call(Method method, StepObjects objects, List<?> arguments) {
    try {
      return method.invoke(objects.getInstance(method.getDeclaringClass()), arguments.toArray());
    } catch (ReflectiveOperationException e) {
      // What the step threw decides the scenario's status.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }
}
