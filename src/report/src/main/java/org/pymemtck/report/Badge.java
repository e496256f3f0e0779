package org.pymemtck.report;

import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.text.PlainText;

/** A run as an SVG badge: the profile on the left, the counts on the right. */
final class Badge {
  private static final int LONGEST_PROFILE = 30;
  private static final int PADDING = 6;
  private static final String GREEN = "#1a7f37";
  private static final String AMBER = "#8a6100";
  private static final String RED = "#c0262d";

  private final StringBuilder svg = new StringBuilder();

  private Badge() {}

  static String of(Results results) {
    Tally tally = Tally.of(results.scenarios());
    String label = "pymem-tck " + PlainText.line(Escape.brief(results.profile(), LONGEST_PROFILE));
    String message = prefix(results) + tally.describe();
    String title = results.implementationLabel() + ", " + label + ": " + message;
    return new Badge().draw(title, label, message, colour(results, tally));
  }

  private static String prefix(Results results) {
    return (gateFailed(results) ? "gate failed: " : "")
        + (results.conformant() ? "conformant: " : "")
        + (results.narrowed() ? "partial run: " : "");
  }

  private static boolean gateFailed(Results results) {
    Results.Verdict gate = results.gate();
    return gate != null && !gate.passed();
  }

  private static String colour(Results results, Tally tally) {
    if (gateFailed(results)
        || tally.failures() > tally.knownFailures()
        || tally.count(Status.PASSED) == 0) {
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
