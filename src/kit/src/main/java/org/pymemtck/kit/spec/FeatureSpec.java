package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Results;

/**
 * What one feature file says.
 *
 * @param language that of its keywords, such as {@code en}
 * @param descriptions for a user's file, every line of free text
 */
@API(status = INTERNAL)
public record FeatureSpec(
    FeatureSource source,
    int line,
    Results.Feature prose,
    List<SettingSpec> settings,
    List<OutlineSpec> outlines,
    String language,
    List<Description> descriptions) {

  /** Its scenarios as written, before any is tried on holders. */
  public List<ScenarioSpec> scenarios() {
    return outlines.stream().flatMap(outline -> outline.rows().stream()).toList();
  }
}
