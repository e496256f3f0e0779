package org.pymemtck.report.site;

import java.util.List;
import java.util.Optional;
import org.pymemtck.kit.profile.Profile;

/** The layouts that no scenario changes, drawn with a profile's numbers. */
final class Diagrams {
  private Diagrams() {}

  static Optional<Diagram> of(String path, Profile profile) {
    List<Diagram.Row> rows =
        switch (path) {
          case "features/globals/integers.feature" -> integers(profile);
          case "features/tuples/layout.feature" ->
              List.of(
                  row("A tuple is one block", "head", "count", "type", "size", "*item 0", "*…"));
          case "features/collector/heads.feature" ->
              List.of(
                  row(
                      "The head lies before the object",
                      "*next",
                      "*previous",
                      "count",
                      "type",
                      "…"),
                  row("The previous word", "address", "*bit 1: collecting", "*bit 0: finalised"));
          case "features/stack-references/tags.feature" ->
              List.of(
                  tagged("Owns a count", "the object's address", profile.limit("owning tag")),
                  tagged("Owns none", "the object's address", profile.limit("no-count tag")),
                  tagged("An inline integer", "the value, shifted", profile.limit("integer tag")));
          default -> List.of();
        };
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Diagram(rows));
  }

  private static List<Diagram.Row> integers(Profile profile) {
    long first = profile.limit("smallest cached integer");
    long last = profile.limit("largest cached integer");
    return List.of(
        row(
            "One array, made at start-up: n lies at index n + " + -first,
            "*" + first,
            "*" + (first + 1),
            "…",
            "*" + (last - 1),
            "*" + last));
  }

  private static Diagram.Row tagged(String caption, String rest, long tag) {
    return row(caption, rest, "*" + (tag >> 1 & 1), "*" + (tag & 1));
  }

  private static Diagram.Row row(String caption, String... boxes) {
    return new Diagram.Row(caption, List.of(boxes));
  }
}
