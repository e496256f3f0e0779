package org.pymemtck.report.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.net.URLEncoder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.report.Outline;
import org.pymemtck.report.site.film.Films;

/** The kit's own features, rules and scenarios, and those that the runs add. */
final class Contents {
  private final Map<String, Chapter> chapters = new LinkedHashMap<>();
  private final Map<String, Entry> rules = new LinkedHashMap<>();

  /** A rule leads to a feature that has pictures of it, and of those to one that explains it. */
  private final Map<String, Integer> fitnessOfHome = new HashMap<>();

  private final Set<String> rulesRun = new HashSet<>();

  /** A feature and its page. */
  record Chapter(Results.Feature feature, String page, Map<String, Section> sections) {
    String title() {
      return feature.name().isBlank() ? feature.path() : feature.name();
    }

    /** The script with the films of its scenarios. */
    String films() {
      return page.replaceFirst("html$", "js");
    }

    List<String> scenarioIds() {
      return sections.values().stream().flatMap(each -> each.scripts().keySet().stream()).toList();
    }
  }

  /** The scenarios that one feature has for one rule, by id. Trials on holders are left out. */
  record Section(Results.Rule rule, Map<String, Script> scripts) {}

  /** A rule, and a feature that states it. */
  record Entry(Results.Rule rule, Chapter chapter) {
    String link() {
      return chapter.page() + "#" + Templates.anchor(rule.id());
    }
  }

  /** The kit's steps are shown, and not an older kit's, since the pictures are made from them. */
  Contents(List<Column> columns) {
    Specification.bundled().features().forEach(this::add);
    Set<String> written = BundledValues.written().stream().map(Script::idOf).collect(toSet());
    for (Column column : columns) {
      Outline outline = new Outline(column.results());
      for (ScenarioResult scenario : column.results().scenarios()) {
        rulesRun.add(scenario.rule());
        Section section = sectionOf(chapterOf(outline.feature(scenario)), outline.rule(scenario));
        if (scenario.subject().isEmpty() && !written.contains(scenario.id())) {
          section.scripts().computeIfAbsent(scenario.id(), id -> Script.of(scenario));
        }
      }
    }
  }

  /** An outline that is tried on holders is shown once, as written. */
  private void add(FeatureSpec feature) {
    Chapter chapter = chapterOf(feature.prose());
    for (ScenarioSpec scenario : feature.scenarios()) {
      Results.Rule explained = requireNonNull(Specification.bundled().rules().get(scenario.rule()));
      Section section = sectionOf(chapter, explained);
      section.scripts().putIfAbsent(Script.idOf(scenario), Script.of(scenario));
      Entry entry = new Entry(section.rule(), chapter);
      int fitness =
          (Films.canShow(scenario) ? 2 : 0) + (explains(feature, scenario.rule()) ? 1 : 0);
      if (fitness > fitnessOfHome.getOrDefault(scenario.rule(), 0)) {
        fitnessOfHome.put(scenario.rule(), fitness);
        rules.put(scenario.rule(), entry);
      }
    }
  }

  private static boolean explains(FeatureSpec feature, String rule) {
    return feature.prose().rules().stream()
        .anyMatch(each -> each.id().equals(rule) && !each.header().isEmpty());
  }

  private Chapter chapterOf(Results.Feature feature) {
    return chapters.computeIfAbsent(
        feature.path(), path -> new Chapter(feature, newPage(path), new LinkedHashMap<>()));
  }

  /** Several features may state one rule, each with prose of its own. */
  private Section sectionOf(Chapter chapter, Results.Rule rule) {
    return chapter
        .sections()
        .computeIfAbsent(
            rule.id(),
            id -> {
              Results.Rule stated =
                  chapter.feature().rules().stream()
                      .filter(each -> each.id().equals(id))
                      .filter(each -> !each.description().isEmpty() || rule.header().isEmpty())
                      .findFirst()
                      .orElse(rule);
              rules.putIfAbsent(id, new Entry(stated, chapter));
              return new Section(stated, new LinkedHashMap<>());
            });
  }

  /** The features by area, those that only add scenarios to the rules of others last. */
  List<Chapter> chapters() {
    Set<String> leading =
        rules.values().stream().map(each -> each.chapter().page()).collect(toSet());
    return chapters.values().stream()
        .sorted(
            Comparator.comparing(Contents::areaOrder)
                .thenComparing(each -> !leading.contains(each.page())))
        .toList();
  }

  /** The rules that some run has, by area and then by number. */
  List<Entry> rules() {
    List<String> families = rules.keySet().stream().map(Contents::family).distinct().toList();
    return rules.values().stream()
        .filter(entry -> rulesRun.contains(entry.rule().id()))
        .sorted(
            Comparator.comparing((Entry entry) -> areaOrder(entry.chapter()))
                .thenComparing(entry -> families.indexOf(family(entry.rule().id())))
                .thenComparing(entry -> entry.rule().id(), Ids.RULE_ORDER))
        .toList();
  }

  /** One of the kit's own rules. */
  Entry entryOf(String rule) {
    return requireNonNull(rules.get(rule), rule);
  }

  /** The way from the site's root to a scenario's steps, or for a trial on a holder to its rule. */
  String linkTo(ScenarioResult scenario, Outline outline) {
    Chapter chapter = requireNonNull(chapters.get(outline.feature(scenario).path()));
    String query =
        scenario.subject().isEmpty() ? "?scenario=" + URLEncoder.encode(scenario.id(), UTF_8) : "";
    return chapter.page() + query + "#" + Templates.anchor(scenario.rule());
  }

  /** The rule as each feature that has scenarios for it states it. */
  List<Entry> statementsOf(String rule) {
    return chapters.values().stream()
        .flatMap(
            chapter ->
                Stream.ofNullable(chapter.sections().get(rule))
                    .map(section -> new Entry(section.rule(), chapter)))
        .toList();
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
