package org.pymemtck.report.site;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.report.Outline;

/** The features, rules and scenarios that any of the runs has, each as the first run tells it. */
final class Contents {
  private final Map<String, Chapter> chapters = new LinkedHashMap<>();
  private final Map<String, Entry> rules = new LinkedHashMap<>();

  /** A feature and its page. */
  record Chapter(Results.Feature feature, String page, Map<String, Section> sections) {}

  /** The scenarios that one feature has for one rule, by id. */
  record Section(Results.Rule rule, Map<String, ScenarioResult> scenarios) {}

  /** A rule, and the first feature that states it. */
  record Entry(Results.Rule rule, Chapter chapter) {
    String link() {
      return chapter.page() + "#" + Templates.anchor(rule.id());
    }
  }

  Contents(List<Column> columns) {
    for (Column column : columns) {
      Outline outline = new Outline(column.results());
      for (ScenarioResult scenario : column.results().scenarios()) {
        Results.Feature feature = outline.feature(scenario);
        Chapter chapter =
            chapters.computeIfAbsent(
                feature.path(), path -> new Chapter(feature, newPage(path), new LinkedHashMap<>()));
        Section section =
            chapter
                .sections()
                .computeIfAbsent(
                    scenario.rule(),
                    id -> new Section(outline.rule(scenario), new LinkedHashMap<>()));
        section.scenarios().putIfAbsent(scenario.id(), scenario);
        rules.putIfAbsent(scenario.rule(), new Entry(section.rule(), chapter));
      }
    }
  }

  List<Chapter> chapters() {
    return chapters.values().stream().sorted(Comparator.comparing(Contents::areaOrder)).toList();
  }

  /** The rules, by area and then by number. */
  List<Entry> rules() {
    List<String> families = rules.keySet().stream().map(Contents::family).distinct().toList();
    return rules.values().stream()
        .sorted(
            Comparator.comparing((Entry entry) -> areaOrder(entry.chapter()))
                .thenComparing(entry -> families.indexOf(family(entry.rule().id())))
                .thenComparing(entry -> entry.rule().id(), Ids.RULE_ORDER))
        .toList();
  }

  Entry rule(String id) {
    return requireNonNull(rules.get(id));
  }

  private static String family(String rule) {
    return rule.substring(0, rule.indexOf('-') + 1);
  }

  private static int areaOrder(Chapter chapter) {
    return Areas.ALL.indexOf(chapter.feature().area());
  }

  private String newPage(String path) {
    String name =
        path.replaceAll("^features/|\\.feature$", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String stem = "features/" + name.substring(Math.max(0, name.length() - 60));
    boolean taken =
        chapters.values().stream().anyMatch(chapter -> chapter.page().equals(stem + ".html"));
    return stem + (taken ? "_" + chapters.size() : "") + ".html";
  }
}
