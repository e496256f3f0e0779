package org.pymemtck.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.Ids;

/** Makes thousands of scenarios brief enough for a person. */
@API(status = INTERNAL)
public final class Digest {
  private Digest() {}

  /** The scenarios that share each key, in the order in which they came. */
  public static Map<String, List<ScenarioResult>> by(
      Function<ScenarioResult, String> key, Collection<ScenarioResult> scenarios) {
    Map<String, List<ScenarioResult>> groups = new LinkedHashMap<>();
    for (ScenarioResult scenario : scenarios) {
      groups.computeIfAbsent(key.apply(scenario), absent -> new ArrayList<>()).add(scenario);
    }
    return groups;
  }

  /** The id that the rows of an outline share, or the variations of a holder. */
  public static String family(ScenarioResult scenario) {
    String id = scenario.id();
    if (scenario.subject().isEmpty()) {
      return Ids.outlineOf(id);
    }
    int variation = id.indexOf('/', id.indexOf('.'));
    return variation < 0 ? id : id.substring(0, variation);
  }

  /** The families of some scenarios, without their rules' ids. */
  public static String families(Collection<ScenarioResult> scenarios, int most) {
    return list(
        scenarios.stream()
            .map(Digest::family)
            .map(id -> id.substring(id.indexOf('/') + 1))
            .distinct()
            .toList(),
        most);
  }

  /** Such as "a, b and 7 more". */
  public static String list(Collection<String> names, int most) {
    return String.join(", ", names.stream().limit(most).toList())
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  /** The first lines, and one that says how many more there are and where. */
  public static List<String> capped(List<String> lines, int most, String where) {
    if (lines.size() <= most + 1) {
      return lines;
    }
    List<String> shown = new ArrayList<>(lines.subList(0, most));
    shown.add("... and " + (lines.size() - most) + " more, in " + where);
    return shown;
  }

  /**
   * The items of a Markdown list that fit in about this many characters, and a count of the rest.
   */
  public static String within(int characters, List<String> items) {
    StringBuilder text = new StringBuilder();
    int shown = 0;
    while (shown < items.size() && text.length() < characters) {
      text.append(items.get(shown++)).append('\n');
    }
    if (shown < items.size()) {
      text.append("- and ").append(items.size() - shown).append(" more, in results.json\n");
    }
    return text.toString();
  }
}
