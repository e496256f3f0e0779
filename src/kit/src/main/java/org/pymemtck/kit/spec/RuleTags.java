package org.pymemtck.kit.spec;

import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.kit.text.InputException;

/**
 * Finds slips in the tags that give a user's scenarios their rule. A ticket's tag has the same
 * shape, and the last tag counts, so one could move a scenario out of a rule unseen.
 */
final class RuleTags {
  private final FeatureSource source;
  private final Set<String> kitRules;

  RuleTags(FeatureSource source, Set<String> kitRules) {
    this.source = source;
    this.kitRules = kitRules;
  }

  void check(ParsedFeature parsed) {
    for (ParsedFeature.Section section : parsed.sections()) {
      List<Tag> onRule = section.rule() == null ? List.of() : section.rule().getTags();
      List<List<Tag>> rows = new ArrayList<>();
      section.scenario().getExamples().stream().map(Examples::getTags).forEach(rows::add);
      for (List<Tag> onRows : rows.isEmpty() ? List.of(List.<Tag>of()) : rows) {
        check(
            Stream.of(parsed.feature().getTags(), onRule, section.scenario().getTags(), onRows)
                .flatMap(List::stream)
                .filter(tag -> Tags.namesRule(tag.getName()))
                .toList(),
            onRule);
      }
    }
  }

  private void check(List<Tag> tags, List<Tag> onRule) {
    if (tags.isEmpty()) {
      return;
    }
    Tag last = tags.get(tags.size() - 1);
    String rule = id(last);
    if (kitRules.contains(rule)) {
      return;
    }
    for (Tag earlier : tags) {
      // A rule's id is written in capitals, and its own place is above "Rule:".
      boolean meant =
          inCapitals(last)
              && (!inCapitals(earlier) || (onRule.contains(last) && !onRule.contains(earlier)));
      if (!meant && !prefix(earlier).equals(prefix(last))) {
        throw wrong(
            last,
            "%s has the shape of a rule's id, and would take the place of %s. Write a ticket as @issue:%s."
                .formatted(last.getName(), earlier.getName(), last.getName().substring(1)));
      }
    }
  }

  private static String id(Tag tag) {
    return Ids.normal(tag.getName());
  }

  private static String prefix(Tag tag) {
    return id(tag).substring(0, id(tag).indexOf('-') + 1);
  }

  private static boolean inCapitals(Tag tag) {
    return Tags.normal(tag.getName()).equals(tag.getName());
  }

  private InputException wrong(Tag tag, String cause) {
    return source.wrong(tag.getLocation().getLine(), cause);
  }
}
