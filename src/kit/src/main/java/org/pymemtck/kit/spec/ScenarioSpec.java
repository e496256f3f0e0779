package org.pymemtck.kit.spec;

import java.util.List;

/**
 * A scenario, or one row of an outline, as written.
 *
 * @param feature the path of its file
 * @param line of the scenario, or of the row
 * @param example the row's values, or empty
 * @param steps background steps included, without the tables of settings
 */
public record ScenarioSpec(
    String id,
    String rule,
    String level,
    String name,
    String feature,
    int line,
    String example,
    List<String> tags,
    List<Step> steps) {

  /** A step with its keyword, and its table on further lines. */
  public record Step(int line, String text) {}

  /** The edition of the kit that added it. */
  public int edition() {
    return tags.contains("@edition-2") ? 2 : 1;
  }

  /** The file and line, for messages. */
  public String place() {
    return feature + ":" + line;
  }

  /** The ids that select this scenario, narrowest first: its own, its outline's and its rule's. */
  public List<String> selectors() {
    return List.of(id, Ids.outlineOf(id), rule);
  }
}
