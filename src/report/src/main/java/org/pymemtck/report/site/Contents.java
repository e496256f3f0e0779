package org.pymemtck.report.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.net.URLEncoder;
import java.util.Comparator;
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
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.report.Outline;
import org.pymemtck.report.site.film.Films;

/** The features, rules and scenarios that any of the runs has. */
final class Contents {
  private final Map<String, Chapter> chapters = new LinkedHashMap<>();
  private final Map<String, Entry> rules = new LinkedHashMap<>();
  private final Map<String, ScenarioSpec> bundled = new LinkedHashMap<>();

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

  Contents(List<Column> columns) {
    Map<String, ScenarioSpec> written = new LinkedHashMap<>();
    BundledValues.written().forEach(each -> written.putIfAbsent(Script.idOf(each), each));
    Set<String> pictured = new HashSet<>();
    for (Column column : columns) {
      Outline outline = new Outline(column.results());
      for (ScenarioResult scenario : column.results().scenarios()) {
        Chapter chapter = chapterOf(outline.feature(scenario));
        Section section = sectionOf(chapter, outline.rule(scenario));
        ScenarioSpec spec = written.get(scenario.id());
        if (spec != null) {
          // Pictures are made from this kit's steps, which an older one may have worded otherwise.
          bundled.put(scenario.id(), spec);
          if (Films.canShow(spec) && pictured.add(scenario.rule())) {
            rules.put(scenario.rule(), new Entry(section.rule(), chapter));
          }
          section.scripts().computeIfAbsent(scenario.id(), id -> Script.of(spec));
        } else if (scenario.subject().isEmpty()) {
          section.scripts().computeIfAbsent(scenario.id(), id -> Script.of(scenario));
        }
      }
    }
    written.values().stream().filter(ScenarioSpec::triedOnHolders).forEach(this::addOutline);
  }

  /** The bundled scenarios among them. */
  List<ScenarioSpec> bundled() {
    return List.copyOf(bundled.values());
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
                      .findFirst()
                      .orElse(rule);
              rules.putIfAbsent(id, new Entry(stated, chapter));
              return new Section(stated, new LinkedHashMap<>());
            });
  }

  /** An outline that is tried on holders is shown once, as written. */
  private void addOutline(ScenarioSpec outline) {
    Chapter chapter = chapters.get(outline.feature());
    Section section = chapter == null ? null : chapter.sections().get(outline.rule());
    if (section != null) {
      section.scripts().putIfAbsent(Script.idOf(outline), Script.of(outline));
    }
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

  /** The rules, by area and then by number, each in the first feature that has pictures of it. */
  List<Entry> rules() {
    List<String> families = rules.keySet().stream().map(Contents::family).distinct().toList();
    return rules.values().stream()
        .sorted(
            Comparator.comparing((Entry entry) -> areaOrder(entry.chapter()))
                .thenComparing(entry -> families.indexOf(family(entry.rule().id())))
                .thenComparing(entry -> entry.rule().id(), Ids.RULE_ORDER))
        .toList();
  }

  /** The way from the site's root to a rule, or empty if no run has it. */
  String linkTo(String rule) {
    Entry entry = rules.get(rule);
    return entry == null ? "" : entry.link();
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
