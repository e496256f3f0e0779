package org.pymemtck.report.site;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pymemtck.report.Escape;

/** Rows of labelled boxes, drawn as SVG that fits a phone and takes the page's colours. */
record Diagram(List<Row> rows) {
  private static final int WIDTH = 380;
  private static final int ROW_HEIGHT = 60;
  private static final int BOX_HEIGHT = 30;

  /** A row under its caption. A box whose label starts with "*" is stressed. */
  record Row(String caption, List<String> boxes) {}

  String svg() {
    String description =
        rows.stream()
            .map(row -> row.caption() + ": " + String.join(", ", row.boxes()).replace("*", ""))
            .collect(joining(". "));
    StringBuilder svg =
        new StringBuilder(
            "<svg class=\"diagram\" role=\"img\" viewBox=\"0 0 "
                + WIDTH
                + " "
                + rows.size() * ROW_HEIGHT
                + "\" aria-label=\""
                + Escape.xml(description)
                + "\">");
    for (int index = 0; index < rows.size(); index++) {
      draw(rows.get(index), index * ROW_HEIGHT, svg);
    }
    return svg.append("</svg>").toString();
  }

  private static void draw(Row row, int top, StringBuilder svg) {
    svg.append(
        "<text class=\"caption\" x=\"1\" y=\""
            + (top + 13)
            + "\">"
            + Escape.xml(row.caption())
            + "</text>");
    int room = WIDTH - 2;
    int letters = row.boxes().stream().mapToInt(label -> label.length() + 3).sum();
    int y = top + 20;
    int x = 1;
    for (String label : row.boxes()) {
      int width = room * (label.length() + 3) / letters;
      svg.append(
          "<rect class=\""
              + (label.startsWith("*") ? "stressed" : "plain")
              + "\" x=\""
              + x
              + "\" y=\""
              + y
              + "\" width=\""
              + width
              + "\" height=\""
              + BOX_HEIGHT
              + "\"/>");
      svg.append(
          "<text x=\""
              + (x + width / 2)
              + "\" y=\""
              + (y + 19)
              + "\">"
              + Escape.xml(label.replace("*", ""))
              + "</text>");
      x += width;
    }
  }
}
