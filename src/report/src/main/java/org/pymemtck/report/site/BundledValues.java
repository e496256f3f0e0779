package org.pymemtck.report.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/** The bundled profiles, and the values that mean something under each. */
final class BundledValues {
  /** The profile that the site sets beside the documented one, where it has room for one only. */
  private static final String SHIPPING = "cpython-3.14";

  private final List<Profile> profiles = Profiles.BUNDLED.stream().map(Profiles::load).toList();
  private final Map<String, List<ScenarioSpec>> readers = new HashMap<>();

  List<Profile> profiles() {
    return profiles;
  }

  Profile documented() {
    return named(Profiles.DOCUMENTED);
  }

  Profile shipping() {
    return named(SHIPPING);
  }

  /** The profile's value, unless none of its scenarios speaks of that setting. */
  Optional<Results.Setting> inForce(Profile profile, String setting) {
    return profile.settings().stream()
        .filter(each -> each.name().equals(setting))
        .filter(
            each -> readersOf(setting).stream().anyMatch(one -> profile.exclusion(one).isEmpty()))
        .findFirst();
  }

  /** Whether the profile and the setting are both the kit's own. */
  boolean covers(String profile, String setting) {
    return Profiles.BUNDLED.contains(profile)
        && Specification.bundled().settings().containsKey(setting);
  }

  /** The bundled scenarios as written, without the thousands of trials on holders. */
  static List<ScenarioSpec> written() {
    return Specification.bundled().features().stream()
        .flatMap(feature -> feature.scenarios().stream())
        .toList();
  }

  private List<ScenarioSpec> readersOf(String setting) {
    return readers.computeIfAbsent(
        setting,
        unused ->
            written().stream()
                .filter(
                    each -> each.steps().stream().anyMatch(step -> step.text().contains(setting)))
                .toList());
  }

  private Profile named(String name) {
    return profiles.get(Profiles.BUNDLED.indexOf(name));
  }
}
