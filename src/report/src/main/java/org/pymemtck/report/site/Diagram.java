package org.pymemtck.report.site;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pymemtck.report.Escape;

/** Rows of labelled boxes, drawn as SVG that fits a phone and takes the page's colours. */
record Diagram(List<Row> rows) {
  private static final int WIDTH = 380;
  private static final int ROW_HEIGHT = 72;
  private static final int BOX_HEIGHT = 30;
  private static final int ARROW_GAP = 20;

  /** How the boxes of a row relate. */
  enum Join {
    SIDE_BY_SIDE,
    CHAIN,
    RING
  }

  /** A row under its caption. A box whose label starts with "*" is stressed. */
  record Row(String caption, Join join, List<String> boxes) {}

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
    int gap = row.join() == Join.SIDE_BY_SIDE ? 0 : ARROW_GAP;
    int room = WIDTH - 2 - gap * (row.boxes().size() - 1);
    int letters = row.boxes().stream().mapToInt(label -> label.length() + 3).sum();
    int y = top + 20;
    int x = 1;
    for (String label : row.boxes()) {
      if (x > 1 && gap > 0) {
        svg.append(arrow(x - gap, y + BOX_HEIGHT / 2, row.join() == Join.RING));
      }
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
      x += width + gap;
    }
    if (row.join() == Join.RING) {
      svg.append(
          "<path d=\"M"
              + (x - gap - 20)
              + " "
              + (y + BOX_HEIGHT)
              + "l-4 5m4 -5l4 5m-4 -5v12H21v-12l-4 5m4 -5l4 5\"/>");
    }
  }

  private static String arrow(int x, int y, boolean bothWays) {
    return "<path d=\"M"
        + (x + 2)
        + " "
        + y
        + (bothWays ? "l5 -4m-5 4l5 4m-5 -4" : "")
        + "h"
        + (ARROW_GAP - 4)
        + "l-5 -4m5 4l-5 4\"/>";
  }
}
