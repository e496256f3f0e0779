package org.pymemtck.cli;

import java.util.Optional;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.Specification;

/** Points to an implementation's own profile, where that would expect something else. */
final class ProfileHints {
  private final Results results;
  private final Specification specification;
  private final Optional<Profile> own;

  ProfileHints(Results results, Specification specification) {
    this.results = results;
    this.specification = specification;
    this.own =
        ProfileChoice.of(results.implementation())
            .map(ProfileChoice::profile)
            .filter(name -> !name.equals(results.profile()))
            .map(name -> Profiles.load(name, specification));
  }

  Optional<String> about(ScenarioResult failure) {
    return own.flatMap(
        profile ->
            otherValue(profile, failure)
                .or(() -> exclusion(profile, failure))
                .map(hint -> hint + ": try --profile " + profile.name()));
  }

  private Optional<String> otherValue(Profile profile, ScenarioResult failure) {
    return results.settings().stream()
        .filter(
            used ->
                failure.settings().contains(used.name())
                    && !profile.setting(used.name()).value().equals(used.value()))
        .map(
            used ->
                "for %s, \"%s\" is %s"
                    .formatted(
                        results.implementationLabel(),
                        used.name(),
                        profile.setting(used.name()).value()))
        .findFirst();
  }

  private Optional<String> exclusion(Profile profile, ScenarioResult failure) {
    return specification.scenarios().stream()
        .filter(scenario -> scenario.id().equals(failure.id()))
        .findFirst()
        .flatMap(profile::exclusion)
        .map(
            reason ->
                "this does not apply to " + results.implementationLabel() + ", because " + reason);
  }
}
