package org.pymemtck.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.spec.Specification;

/** The order in which a run that is not split lists its features and scenarios. */
final class ReadingOrder {
  private final Map<String, Integer> features = new HashMap<>();
  private final Map<String, Integer> scenarios = new HashMap<>();
  private final Map<String, NavigableSet<Integer>> outlineLines = new HashMap<>();

  ReadingOrder(Specification specification) {
    specification.scenarios().forEach(each -> scenarios.put(each.id(), scenarios.size()));
    for (FeatureSpec feature : specification.features()) {
      NavigableSet<Integer> lines = new TreeSet<>();
      feature.outlines().forEach(outline -> lines.add(outline.line()));
      outlineLines.put(feature.prose().path(), lines);
      features.put(feature.prose().path(), features.size());
    }
  }

  /** Compares paths. A user's own go last. */
  Comparator<String> ofFeatures() {
    return Comparator.comparing((String path) -> features.getOrDefault(path, Integer.MAX_VALUE))
        .thenComparing(Comparator.naturalOrder());
  }

  /** A trial of a user's holder, or the one line for all trials, ends the outline it is from. */
  Comparator<ScenarioResult> ofScenarios() {
    return Comparator.comparing(ScenarioResult::feature, ofFeatures())
        .thenComparing(this::lineOfOutline)
        .thenComparing(each -> scenarios.getOrDefault(each.id(), Integer.MAX_VALUE))
        .thenComparing(ScenarioResult::line);
  }

  private int lineOfOutline(ScenarioResult scenario) {
    NavigableSet<Integer> lines = outlineLines.get(scenario.feature());
    return lines == null ? 0 : Objects.requireNonNullElse(lines.floor(scenario.line()), 0);
  }
}
