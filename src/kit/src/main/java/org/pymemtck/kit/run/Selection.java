package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.HolderFile;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.OutlineSpec;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.spec.Tags;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** The scenarios that a {@link Scope} asks for. It is checked before an implementation is used. */
@API(status = INTERNAL)
public final class Selection {
  private static final Pattern TAG = Pattern.compile("@[^\\s()]+");

  private final Specification specification;
  private final Scope scope;
  private final Set<String> ids;
  private final Set<String> idsBeyondTests;
  private final Predicate<ScenarioSpec> rowsAskedFor;

  /** Other rows go first, so that they are not tried on every holder. */
  private final Predicate<ScenarioSpec> rowsInScope;

  private final Expression tags;

  private Selection(Specification specification, Scope scope) {
    this.specification = specification;
    this.scope = scope;
    this.ids = scope.ids().stream().map(this::known).collect(Collectors.toSet());
    this.idsBeyondTests =
        ids.stream()
            .filter(id -> specification.hasOwnTests())
            .filter(id -> specification.selectedBy(id).noneMatch(ScenarioSpec::isOfATest))
            .collect(Collectors.toSet());
    this.rowsAskedFor = ids.isEmpty() ? anyRow -> true : specification.rowsReachedBy(ids);
    Set<String> namedRules = ids.stream().map(Ids::ruleOf).collect(Collectors.toSet());
    this.rowsInScope =
        row ->
            (row.edition() <= scope.edition() || specification.hasOwnHolders())
                && (scope.thorough() || !row.thorough() || namedRules.contains(row.rule()));
    this.tags = scope.tags().isBlank() ? anyTags -> true : expression(scope.tags());
  }

  /** Refuses an unknown id or tag, and a scope that leaves nothing to run. */
  public static Selection of(Specification specification, Scope scope) {
    Selection selection = new Selection(specification, scope);
    for (String id : selection.ids) {
      if (specification.selectedBy(id).noneMatch(selection::inScope)) {
        throw new InputException(id + selection.whyLeftOut(specification.selectedBy(id)));
      }
    }
    if (selection.askedFor().noneMatch(selection::wanted)) {
      throw selection.nothingMatches();
    }
    return selection;
  }

  /** Asks the implementation whether it runs Python, if that matters, and settles what to run. */
  public Plan planFor(Implementation implementation) {
    boolean runsPython =
        implementation.isInterpreter()
            || askedFor().noneMatch(each -> each.needsPython() && wanted(each))
            || runsPython(implementation);
    if (!runsPython && specification.hasOwnHolders()) {
      throw new InputException(
          "holders are Python source, which %s does not run. Name an interpreter with --python."
              .formatted(Results.label(implementation.describe())));
    }
    List<ScenarioSpec> scenarios = new ArrayList<>();
    for (OutlineSpec whole : specification.outlines()) {
      OutlineSpec outline = whole.keeping(rowsInScope.and(rowsAskedFor));
      outline.plainRows().filter(this::wanted).forEach(scenarios::add);
      Stream<ScenarioSpec> trials = outline.trials(this::holders).filter(this::wanted);
      (runsPython ? trials : trials.limit(1).map(any -> outline.summary())).forEach(scenarios::add);
    }
    boolean narrowed =
        (!(ids.isEmpty() && scope.tags().isBlank()) || specification.hasOwnTests())
            && specification
                .scenariosOf(rowsInScope)
                .anyMatch(each -> inScope(each) && !matches(each));
    return new Plan(implementation, scope.shard().of(scenarios), runsPython, narrowed, scope);
  }

  private static boolean runsPython(Implementation implementation) {
    try (Session session = new TracedSession(implementation)) {
      session.capability(PythonSource.class).evaluate("0", "<kit>");
      return true;
    } catch (UnsupportedException e) {
      return false;
    } catch (ImplementationError | RefusedException e) {
      // An adapter for edition 1 may break on a request that it has never heard of. A later one
      // did not say no, and the scenarios will show what is wrong with it.
      return implementation.edition() > 1;
    }
  }

  private Stream<ScenarioSpec> askedFor() {
    return specification.scenariosOf(rowsInScope.and(rowsAskedFor));
  }

  private List<Holder> holders() {
    return specification.holders().all();
  }

  private boolean wanted(ScenarioSpec scenario) {
    return inScope(scenario) && matches(scenario);
  }

  private boolean inScope(ScenarioSpec scenario) {
    return inEdition(scenario)
        && (scope.thorough() || !scenario.thorough() || ids.contains(scenario.id()));
  }

  private boolean inEdition(ScenarioSpec scenario) {
    return scenario.belongsTo(scope.edition());
  }

  private boolean matches(ScenarioSpec scenario) {
    return (ids.isEmpty() || !Collections.disjoint(ids, scenario.selectors()))
        && tags.evaluate(scenario.tags())
        && (scenario.usersOwn() || !givesWayToTests(scenario));
  }

  /** Tests are for checking an extension, so the kit's own scenarios must then be asked for. */
  private boolean givesWayToTests(ScenarioSpec scenario) {
    return specification.hasOwnTests()
        && scope.tags().isBlank()
        && Collections.disjoint(idsBeyondTests, scenario.selectors());
  }

  private InputException nothingMatches() {
    String asked =
        "the tags \"%s\"%s"
            .formatted(
                scope.tags(), ids.isEmpty() ? "" : " among " + String.join(", ", scope.ids()));
    List<ScenarioSpec> matching = specification.scenarios().stream().filter(this::matches).toList();
    return new InputException(
        matching.isEmpty()
            ? "no scenario matches " + asked
            : "what matches " + asked + whyLeftOut(matching.stream()));
  }

  private String whyLeftOut(Stream<ScenarioSpec> scenarios) {
    return scenarios.anyMatch(this::inEdition)
        ? " has only slow scenarios. Add --thorough to run them."
        : " has no scenario in edition " + scope.edition() + ".";
  }

  private String known(String typed) {
    String id = Ids.normal(typed.strip());
    if (!specification.selectsAny(id)) {
      // A file such as my-holders.py may be named as it is spelt.
      String ofAFile = Ids.normal(HolderFile.stemOf(typed.strip().replaceFirst("\\.py$", "")));
      if (specification.selectsAny(ofAFile)) {
        return ofAFile;
      }
      Set<String> names = specification.ids();
      holders().forEach(holder -> names.add(holder.id()));
      throw new InputException(
          "no scenario matches the rule \"%s\".%s".formatted(typed, Spelling.suggest(id, names)));
    }
    return id;
  }

  private Expression expression(String text) {
    Set<String> known = new LinkedHashSet<>();
    specification
        .outlines()
        .forEach(outline -> outline.rows().forEach(row -> known.addAll(row.tags())));
    known.addAll(List.of(Tags.CATALOGUE, Tags.OWN_HOLDER, Tags.OWN_TEST));
    for (String word : text.split("[\\s()]+", -1)) {
      if (!List.of("", "and", "or", "not").contains(word) && !known.contains(Tags.normal(word))) {
        throw new InputException(
            "no scenario has the tag \"" + word + "\"." + Spelling.suggest(word, known));
      }
    }
    try {
      return TagExpressionParser.parse(
          TAG.matcher(text).replaceAll(tag -> Matcher.quoteReplacement(Tags.normal(tag.group()))));
    } catch (TagExpressionException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }
}
