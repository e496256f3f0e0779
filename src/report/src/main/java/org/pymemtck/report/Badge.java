package org.pymemtck.report;

import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.text.PlainText;

/** A run as an SVG badge: the profile on the left, the counts on the right. */
final class Badge {
  private static final int LONGEST_NAME = 30;
  private static final int PADDING = 6;
  private static final String GREEN = "#1a7f37";
  private static final String AMBER = "#8a6100";
  private static final String RED = "#c0262d";

  private final StringBuilder svg = new StringBuilder();

  private Badge() {}

  static String of(Results results) {
    Tally tally = Tally.of(results.scenarios());
    String given = results.context().label();
    String label =
        "pymem-tck " + name(results.profile()) + (given.isEmpty() ? "" : ", " + name(given));
    String message = prefix(results) + tally.describe();
    String title = results.implementationLabel() + ", " + label + ": " + message;
    return new Badge().draw(title, label, message, colour(results));
  }

  private static String prefix(Results results) {
    RunContext context = results.context();
    return (results.gateFailed() ? "gate failed: " : "")
        + (Headline.mostlyUnsupported(results) ? "mostly unsupported: " : "")
        + (results.conformant() ? "conformant" + Headline.inEdition(results) + ": " : "")
        + (results.narrowed() || !context.shard().isEmpty() ? "partial run: " : "")
        + (context.extended().isEmpty()
            ? ""
            : "extends " + name(context.extended()) + ", " + context.leftOut() + " left out: ");
  }

  private static String name(String name) {
    return PlainText.line(Escape.brief(name, LONGEST_NAME));
  }

  private static String colour(Results results) {
    if (results.gateFailed()) {
      return RED;
    }
    return results.conformant() ? GREEN : AMBER;
  }

  private String draw(String title, String label, String message, String colour) {
    svg.append("<!-- " + ResultsJson.STAMP + " -->\n");
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" height=\"20\" width=\"");
    svg.append(width(label) + width(message));
    svg.append("\" font-family=\"Verdana,DejaVu Sans,sans-serif\" font-size=\"11\">\n");
    svg.append("  <title>").append(Escape.xml(PlainText.line(title))).append("</title>\n");
    half(0, label, "#444");
    half(width(label), message, colour);
    return svg.append("</svg>\n").toString();
  }

  private void half(int left, String text, String colour) {
    svg.append("  <rect height=\"20\" x=\"").append(left).append("\" width=\"").append(width(text));
    svg.append("\" fill=\"").append(colour).append("\"/>\n");
    svg.append("  <text y=\"14\" fill=\"#fff\" x=\"").append(left + PADDING);
    svg.append("\" textLength=\"").append(width(text) - 2 * PADDING).append("\">");
    svg.append(Escape.xml(text)).append("</text>\n");
  }

  /** An estimate, to which textLength then fits whichever font the viewer has. */
  private static int width(String text) {
    return text.length() * 31 / 5 + 2 * PADDING;
  }
}
