package org.pymemtck.kit.spec;

import java.util.List;
import org.pymemtck.kit.results.Results;

/** What one feature file says. */
public record FeatureSpec(
    FeatureSource source,
    Results.Feature prose,
    List<SettingSpec> settings,
    List<OutlineSpec> outlines) {

  /** Its scenarios as written, before any is tried on holders. */
  public List<ScenarioSpec> scenarios() {
    return outlines.stream().flatMap(outline -> outline.rows().stream()).toList();
  }
}
