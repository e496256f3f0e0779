package org.pymemtck.kit.profile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pymemtck.kit.spec.Ids;

/** What profiles say of rules, outlines and scenarios. An empty value takes an earlier one back. */
final class ById<T> {
  private final Map<String, Optional<T>> said = new HashMap<>();

  /** Returns false if the id was there already. */
  boolean put(String id, Optional<T> value) {
    return said.put(id, value) == null;
  }

  /** A child's word on a whole rule or outline replaces what was said of its scenarios. */
  void overlay(ById<T> child) {
    said.keySet()
        .removeIf(
            id ->
                child.said.containsKey(Ids.ruleOf(id))
                    || child.said.containsKey(Ids.outlineOf(id)));
    said.putAll(child.said);
  }

  /** What is said under the narrowest id that selects the scenario, or else the default. */
  Optional<T> of(String scenarioId, Optional<T> otherwise) {
    Optional<T> ofRule = said.getOrDefault(Ids.ruleOf(scenarioId), otherwise);
    return said.getOrDefault(scenarioId, said.getOrDefault(Ids.outlineOf(scenarioId), ofRule));
  }

  Set<String> ids() {
    return said.keySet();
  }
}
