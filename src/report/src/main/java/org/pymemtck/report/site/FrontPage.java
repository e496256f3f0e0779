package org.pymemtck.report.site;

import java.util.List;
import java.util.stream.Stream;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.report.InvariantTable;

/**
 * The front page: the documented numbers, rules by runs, and the list of features.
 *
 * @param start the rule that a newcomer should watch first
 */
record FrontPage(
    String start,
    List<InvariantPage> invariants,
    List<InvariantPage.Found> found,
    Grid grid,
    List<Area> areas) {
  record Area(String area, String name, List<Contents.Chapter> features) {}

  static FrontPage of(
      List<Column> columns,
      Contents contents,
      List<InvariantPage> invariants,
      InvariantTable table) {
    return new FrontPage(
        contents.entryOf("GC-11").link(),
        invariants,
        InvariantPage.Found.of(table, List.of(Invariant.values())),
        new Grid(
            "Rule",
            columns,
            contents.rules().stream().map(each -> row(each, columns, contents)).toList()),
        contents.chapters().stream()
            .map(chapter -> chapter.feature().area())
            .distinct()
            .map(area -> area(area, contents))
            .toList());
  }

  private static Area area(String area, Contents contents) {
    return new Area(
        area,
        Areas.title(area),
        contents.chapters().stream().filter(each -> each.feature().area().equals(area)).toList());
  }

  private static Grid.Row row(Contents.Entry entry, List<Column> columns, Contents contents) {
    Results.Rule rule = entry.rule();
    Results.Feature feature = entry.chapter().feature();
    Stream<String> prose = contents.statementsOf(rule.id()).stream().flatMap(FrontPage::proseOf);
    Stream<String> scenarios =
        columns.stream()
            .flatMap(column -> column.scenariosOf(rule.id()).stream())
            .flatMap(FrontPage::searchedIn)
            .distinct();
    return new Grid.Row(
        rule.id(),
        rule.name(),
        entry.link(),
        feature.area(),
        rule.level(),
        Grid.words(Stream.concat(prose, scenarios)),
        Grid.squares(rule.id(), columns, column -> column.scenariosOf(rule.id())));
  }

  private static Stream<String> proseOf(Contents.Entry entry) {
    Results.Rule rule = entry.rule();
    Results.Feature feature = entry.chapter().feature();
    return Stream.of(
        rule.id(),
        rule.name(),
        rule.description(),
        rule.header(),
        feature.name(),
        feature.description());
  }

  private static Stream<String> searchedIn(ScenarioResult scenario) {
    return Stream.concat(Stream.of(scenario.id(), scenario.name()), scenario.settings().stream());
  }
}
