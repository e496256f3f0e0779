package org.pymemtck.report.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.report.Escape;
import org.pymemtck.report.Tally;

/** A feature's page: its prose, values and rules, and each scenario with what the runs found. */
record FeaturePage(
    Contents.Chapter chapter,
    String area,
    List<String> prose,
    String diagram,
    String diagramProfile,
    List<Setting> settings,
    List<RuleSection> rules) {
  private static final int LONGEST_REASON = 300;
  private static final int LONGEST_OPEN_TABLE = 600;

  record Setting(String name, List<Value> values) {}

  record Value(String value, String profiles) {}

  record RuleSection(
      Results.Rule rule,
      String anchor,
      List<String> prose,
      String invariantPage,
      List<Scenario> scenarios,
      List<RunLink> onHolders,
      List<Contents.Entry> elsewhere) {}

  /** A scenario, or an outline with a row for each example. */
  record Scenario(
      String name,
      String id,
      @Nullable Cell cell,
      boolean thorough,
      List<String> description,
      List<Table> tables,
      List<Row> rows) {}

  /** A table of examples, with all its columns. */
  record Table(String title, List<String> remarks, List<String> columns, List<Line> lines) {
    /** A long one is mostly Python, which the steps show a row at a time. */
    boolean isShort() {
      return lines.stream().flatMap(line -> line.cells().stream()).mapToInt(String::length).sum()
          <= LONGEST_OPEN_TABLE;
    }
  }

  record Line(String id, List<String> cells) {}

  record Row(Script script, String tally, List<Finding> findings) {}

  /** The runs in which a row had one status, for one reason. */
  record Finding(Cell cell, String status, String reason, List<RunLink> runs) {}

  record RunLink(String title, String link, Cell cell) {}

  static FeaturePage of(
      Contents.Chapter chapter, Contents contents, List<Column> columns, BundledValues values) {
    Results.Feature feature = chapter.feature();
    return new FeaturePage(
        chapter,
        Areas.title(feature.area()),
        Templates.paragraphs(feature.description()),
        Diagrams.of(feature.path(), values.documented()).map(Diagram::svg).orElse(""),
        values.documented().name(),
        feature.settings().stream().map(name -> setting(name, columns, values)).toList(),
        chapter.sections().values().stream()
            .map(section -> rule(section, chapter, contents, columns))
            .toList());
  }

  /** Profiles that agree on a value share a line. */
  private static Setting setting(String name, List<Column> columns, BundledValues values) {
    Map<String, String> byProfile = new LinkedHashMap<>();
    values
        .profiles()
        .forEach(
            profile ->
                values
                    .inForce(profile, name)
                    .ifPresent(setting -> byProfile.put(profile.name(), setting.value())));
    for (Column column : columns) {
      column.results().settings().stream()
          .filter(setting -> setting.name().equals(name))
          .filter(setting -> !values.covers(column.profile(), name))
          .forEach(setting -> byProfile.putIfAbsent(column.profile(), setting.value()));
    }
    return new Setting(
        name,
        byProfile.entrySet().stream()
            .collect(
                groupingBy(
                    Map.Entry::getValue, LinkedHashMap::new, mapping(Map.Entry::getKey, toList())))
            .entrySet()
            .stream()
            .map(each -> new Value(each.getKey(), String.join(", ", each.getValue())))
            .toList());
  }

  private static List<Contents.Entry> elsewhere(
      Contents.Section section, Contents.Chapter here, Contents contents) {
    return contents.statementsOf(section.rule().id()).stream()
        .filter(each -> !each.chapter().page().equals(here.page()))
        .toList();
  }

  private static RuleSection rule(
      Contents.Section section, Contents.Chapter chapter, Contents contents, List<Column> columns) {
    String id = section.rule().id();
    List<Scenario> scenarios =
        grouped(List.copyOf(section.scripts().values()), Script::outline).stream()
            .map(rows -> scenario(rows, chapter, columns))
            .toList();
    List<RunLink> onHolders = new ArrayList<>();
    for (Column column : columns) {
      List<ScenarioResult> trials =
          column.scenariosOf(id).stream().filter(each -> !each.subject().isEmpty()).toList();
      if (!trials.isEmpty()) {
        onHolders.add(new RunLink(column.title(), column.link(id), column.cell(trials)));
      }
    }
    return new RuleSection(
        section.rule(),
        Templates.anchor(id),
        Templates.paragraphs(section.rule().description()),
        Stream.of(Invariant.values())
            .filter(each -> each.rules().contains(id))
            .map(InvariantPage::pageOf)
            .collect(joining()),
        scenarios,
        onHolders,
        elsewhere(section, chapter, contents));
  }

  private static Scenario scenario(
      List<Script> rows, Contents.Chapter chapter, List<Column> columns) {
    List<Results.Outline> written =
        chapter.feature().outlines().stream()
            .filter(each -> each.id().equals(rows.get(0).outline()))
            .toList();
    List<ScenarioResult> outcomes =
        rows.stream()
            .flatMap(row -> columns.stream().flatMap(each -> each.scenario(row.id()).stream()))
            .toList();
    return new Scenario(
        rows.get(0).name(),
        rows.get(0).outline(),
        outcomes.isEmpty() ? null : Cell.of(outcomes, List.of()),
        rows.stream().allMatch(Script::thorough),
        written.stream()
            .flatMap(each -> Templates.paragraphs(each.description()).stream())
            .toList(),
        written.stream().flatMap(each -> each.examples().stream()).map(FeaturePage::table).toList(),
        rows.stream().map(row -> row(row, columns)).toList());
  }

  private static Table table(Results.Examples examples) {
    return new Table(
        examples.name(),
        Templates.paragraphs(examples.description()),
        examples.columns(),
        IntStream.range(0, Math.min(examples.rows().size(), examples.ids().size()))
            .mapToObj(index -> new Line(examples.ids().get(index), examples.rows().get(index)))
            .toList());
  }

  private static Row row(Script script, List<Column> columns) {
    Map<Column, ScenarioResult> outcomes = new LinkedHashMap<>();
    columns.forEach(
        column -> column.scenario(script.id()).ifPresent(each -> outcomes.put(column, each)));
    return new Row(
        script,
        outcomes.isEmpty() ? "" : Tally.of(outcomes.values()).describe(),
        grouped(
                List.copyOf(outcomes.entrySet()),
                each ->
                    List.of(
                        each.getValue().status(),
                        each.getValue().known(),
                        Reasons.of(each.getValue())))
            .stream()
            .map(FeaturePage::finding)
            .sorted(Comparator.comparing(finding -> finding.cell().status()))
            .toList());
  }

  private static Finding finding(List<Map.Entry<Column, ScenarioResult>> alike) {
    ScenarioResult first = alike.get(0).getValue();
    Cell cell = Cell.of(alike.stream().map(Map.Entry::getValue).toList(), List.of());
    return new Finding(
        cell,
        Tally.word(first.status()) + (first.known() ? ", known" : ""),
        Escape.brief(Reasons.of(first), LONGEST_REASON),
        alike.stream()
            .map(each -> new RunLink(each.getKey().title(), each.getKey().link(first.id()), cell))
            .toList());
  }

  private static <T> List<List<T>> grouped(List<T> items, Function<T, Object> key) {
    return List.copyOf(
        items.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values());
  }
}
