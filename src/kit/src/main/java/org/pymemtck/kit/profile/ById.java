package org.pymemtck.kit.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pymemtck.kit.spec.ScenarioSpec;

/** What a line of profiles says of rules, outlines and scenarios. Empty takes a word back. */
final class ById<T> {
  private final List<Map<String, Optional<T>>> nearestFirst = new ArrayList<>();

  /**
   * Adds what a child says. Its word on a rule replaces its ancestors' on that rule's scenarios.
   */
  void overlay(Map<String, Optional<T>> child) {
    if (!child.isEmpty()) {
      nearestFirst.add(0, child);
    }
  }

  /** What the nearest profile says under the narrowest id that selects the scenario. */
  Optional<T> of(ScenarioSpec scenario, Optional<T> otherwise) {
    List<String> ids = nearestFirst.isEmpty() ? List.of() : scenario.selectors();
    for (Map<String, Optional<T>> said : nearestFirst) {
      for (String id : ids) {
        if (said.containsKey(id)) {
          return said.getOrDefault(id, otherwise);
        }
      }
    }
    return otherwise;
  }

  boolean speaksOf(ScenarioSpec scenario) {
    return nearestFirst.stream()
        .anyMatch(said -> scenario.selectors().stream().anyMatch(said::containsKey));
  }

  Stream<String> ids() {
    return nearestFirst.stream().flatMap(said -> said.keySet().stream());
  }
}
