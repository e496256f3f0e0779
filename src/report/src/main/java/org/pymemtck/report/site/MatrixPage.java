package org.pymemtck.report.site;

import java.util.List;
import java.util.Map;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.report.Escape;

/** The front page: rules by implementations. */
final class MatrixPage {
  private MatrixPage() {}

  static Map<String, ?> model(List<Column> columns, Contents contents) {
    return Map.of(
        "legend", Cell.LEGEND,
        "columns", columns.stream().map(MatrixPage::heading).toList(),
        "areas",
            contents.chapters().stream()
                .map(chapter -> chapter.feature().area())
                .distinct()
                .map(area -> area(area, contents))
                .toList(),
        "rows", contents.rules().stream().map(entry -> row(entry, columns)).toList());
  }

  private static Map<String, ?> heading(Column column) {
    return Map.of(
        "label",
        column.label(),
        "page",
        column.page(),
        "profile",
        Escape.brief(column.results().profile(), 80));
  }

  private static Map<String, ?> area(String area, Contents contents) {
    return Map.of(
        "area",
        area,
        "name",
        Areas.title(area),
        "features",
        contents.chapters().stream()
            .filter(chapter -> chapter.feature().area().equals(area))
            .map(
                chapter ->
                    Map.of(
                        "name",
                        chapter.feature().name().isBlank()
                            ? chapter.feature().path()
                            : chapter.feature().name(),
                        "page",
                        chapter.page()))
            .toList());
  }

  private static Map<String, ?> row(Contents.Entry entry, List<Column> columns) {
    String id = entry.rule().id();
    return Map.of(
        "id",
        id,
        "name",
        entry.rule().name(),
        "link",
        entry.link(),
        "area",
        entry.chapter().feature().area(),
        "level",
        entry.rule().level(),
        "differs",
        columns.stream().anyMatch(column -> column.differsOn(id)),
        "cells",
        columns.stream().map(column -> cell(column, id)).toList());
  }

  private static Map<String, ?> cell(Column column, String rule) {
    return column
        .cell(rule)
        .<Map<String, ?>>map(
            cell ->
                Map.of(
                    "ran",
                    true,
                    "mark",
                    cell.mark(),
                    "style",
                    cell.style(),
                    "words",
                    cell.inWords(),
                    "link",
                    column.link(rule)))
        .orElse(Map.of("ran", false));
  }
}
