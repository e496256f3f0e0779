package org.pymemtck.kit.spec;

import java.util.List;
import org.pymemtck.kit.results.Results;

/** What one feature file says. */
public record FeatureSpec(
    FeatureSource source,
    Results.Feature prose,
    List<SettingSpec> settings,
    List<ScenarioSpec> scenarios) {}
