package org.pymemtck.kit.run;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.Spelling;

/** Narrows a run by rule ids, scenario ids and a tag expression. */
public final class Selection {
  private static final Pattern TAG = Pattern.compile("@[^\\s()]+");

  private Selection() {}

  /** The scenarios that match one of the ids, if there are any, and the expression. */
  public static List<ScenarioSpec> of(Specification specification, List<String> ids, String tags) {
    Set<String> wanted =
        ids.stream().map(id -> known(id, specification)).collect(Collectors.toSet());
    Expression expression = expression(tags, specification);
    List<ScenarioSpec> selected =
        specification.scenarios().stream()
            .filter(
                each -> wanted.isEmpty() || each.selectors().stream().anyMatch(wanted::contains))
            .filter(each -> expression.evaluate(each.tags()))
            .toList();
    if (selected.isEmpty()) {
      throw new BadInputException(
          "no scenario matches the tags \"%s\"%s"
              .formatted(tags, ids.isEmpty() ? "" : " among " + String.join(", ", ids)));
    }
    return selected;
  }

  private static String known(String typed, Specification specification) {
    String id = Ids.normal(typed.strip());
    if (!specification.selectsAny(id)) {
      throw new BadInputException(
          "no scenario matches the rule \"%s\".%s"
              .formatted(typed, Spelling.suggest(id, specification.ids())));
    }
    return id;
  }

  private static Expression expression(String tags, Specification specification) {
    if (tags.isBlank()) {
      return anyTags -> true;
    }
    Set<String> known =
        specification.scenarios().stream()
            .flatMap(scenario -> scenario.tags().stream())
            .collect(Collectors.toSet());
    for (String word : tags.split("[\\s()]+", -1)) {
      if (!List.of("", "and", "or", "not").contains(word) && !known.contains(normal(word))) {
        throw new BadInputException(
            "no scenario has the tag \"" + word + "\"." + Spelling.suggest(word, known));
      }
    }
    try {
      return TagExpressionParser.parse(
          TAG.matcher(tags).replaceAll(tag -> Matcher.quoteReplacement(normal(tag.group()))));
    } catch (TagExpressionException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private static String normal(String tag) {
    return Ids.isRule(tag.substring(1)) ? tag.toUpperCase(Locale.ROOT) : tag;
  }
}
