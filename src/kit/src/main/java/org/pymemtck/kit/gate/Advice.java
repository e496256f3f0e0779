package org.pymemtck.kit.gate;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.ScenarioSpec;

/**
 * Gives each failure the command that reruns it, and a hint where the implementation's own profile
 * would expect something else.
 */
@API(status = INTERNAL)
public final class Advice {
  private final Results results;
  private final UnaryOperator<String> rerun;
  private final Optional<Profile> own;
  private final Map<String, ScenarioSpec> scenarios = new HashMap<>();

  /**
   * @param rerun gives the command for a scenario's id
   */
  public Advice(Run run, UnaryOperator<String> rerun) {
    this.results = run.results();
    this.rerun = rerun;
    this.own =
        ProfileChoice.of(results.implementation())
            .map(ProfileChoice::profile)
            .filter(name -> !name.equals(results.profile()))
            .map(name -> Profiles.load(name, run.profile().specification()));
    run.scenarios().forEach(scenario -> scenarios.put(scenario.id(), scenario));
  }

  /** The run's results, once a gate has judged them, with the advice. */
  public Results addTo(Results judged) {
    return judged.judged(
        judged.scenarios().stream().map(this::advised).toList(), requireNonNull(judged.gate()));
  }

  private ScenarioResult advised(ScenarioResult scenario) {
    if (!scenario.status().isFailure()) {
      return scenario;
    }
    return scenario.marked(
        scenario.known(),
        scenario.remarks().advised(hint(scenario).orElse(""), rerun.apply(scenario.id())));
  }

  private Optional<String> hint(ScenarioResult failure) {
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
    return profile
        .exclusion(requireNonNull(scenarios.get(failure.id())))
        .map(
            reason ->
                "this does not apply to " + results.implementationLabel() + ", because " + reason);
  }
}
