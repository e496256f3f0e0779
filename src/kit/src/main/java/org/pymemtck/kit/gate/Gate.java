package org.pymemtck.kit.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.Spelling;

/** Decides whether a run passes. */
public final class Gate {
  private final Specification specification;
  private final @Nullable Profile profile;
  private final @Nullable Baseline baseline;
  private final boolean strict;

  public Gate(Specification specification, @Nullable Baseline baseline, boolean strict) {
    this(specification, null, baseline, strict);
  }

  public Gate(Profile profile, @Nullable Baseline baseline, boolean strict) {
    this(profile.specification(), profile, baseline, strict);
  }

  private Gate(
      Specification specification,
      @Nullable Profile profile,
      @Nullable Baseline baseline,
      boolean strict) {
    this.profile = profile;
    this.specification = specification;
    this.baseline = baseline;
    this.strict = strict;
  }

  /** The run with its known scenarios marked, and the verdict. */
  public Results judge(Results results) {
    List<ScenarioResult> marked = results.scenarios().stream().map(this::mark).toList();
    List<String> problems = new ArrayList<>();
    marked.forEach(scenario -> objection(scenario).ifPresent(problems::add));
    problems.addAll(objectionsToTheWhole(results));
    return results.judged(marked, new Results.Verdict(problems.isEmpty(), problems));
  }

  /** Why this scenario fails the gate, if it does. The text starts with the scenario's id. */
  public Optional<String> objection(ScenarioResult scenario) {
    String id = scenario.id();
    if (scenario.status() == Status.UNSUPPORTED && strict) {
      return Optional.of(id + " is unsupported, which a strict run does not allow");
    }
    if (!scenario.remarks().knownBecause().isEmpty() && !isListed(scenario)) {
      return strict
          ? Optional.of(id + " is a known fault, which a strict run does not allow")
          : Optional.empty();
    }
    if (!Baseline.listable(scenario) || isListed(scenario)) {
      return Optional.empty();
    }
    String happened = scenario.status() == Status.ERROR ? " ended in an error" : " failed";
    if (baseline == null) {
      return scenario.status().isFailure() ? Optional.of(id + happened) : Optional.empty();
    }
    String listIt = "add \"" + id + " " + scenario.status().label() + "\" to " + baseline.file();
    return Optional.of(
        scenario.status().isFailure()
            ? id + happened + ", which is new: mend it, or " + listIt
            : id + " is unsupported, so a capability was lost: restore it, or " + listIt);
  }

  /** What fails the gate and is no one scenario's doing: stale lines, or a run with no pass. */
  public List<String> objectionsToTheWhole(Results results) {
    List<String> problems = new ArrayList<>();
    if (baseline != null) {
      Coverage coverage = new Coverage(results, specification);
      for (Baseline.Entry entry : baseline.entries()) {
        String place = baseline.file() + ":" + entry.line() + ": ";
        if (coverage.judges(entry)) {
          staleness(entry, coverage.named(entry)).ifPresent(cause -> problems.add(place + cause));
        }
      }
    }
    if (results.count(Status.PASSED) == 0) {
      problems.add("no scenario passed, so the run shows nothing");
    }
    return problems;
  }

  private Optional<String> staleness(Baseline.Entry entry, List<ScenarioResult> named) {
    if (named.isEmpty()) {
      return Optional.of(
          "no rule or scenario has the id %s: correct or remove this line.%s"
              .formatted(entry.id(), Spelling.suggest(entry.id(), specification.ids())));
    }
    if (named.stream().anyMatch(entry::excuses)
        || named.stream().allMatch(each -> each.status() == Status.NOT_APPLICABLE)) {
      return Optional.empty();
    }
    return Optional.of(
        named.stream().anyMatch(Baseline::listable)
            ? "\"" + entry.text() + "\" is no longer its status: correct this line"
            : entry.id() + " now passes: remove this line");
  }

  private boolean isListed(ScenarioResult scenario) {
    return baseline != null
        && baseline.entries().stream().anyMatch(entry -> entry.excuses(scenario));
  }

  private ScenarioResult mark(ScenarioResult scenario) {
    return Optional.ofNullable(profile)
        .flatMap(it -> it.knownFault(scenario.id()))
        .filter(fault -> fault.explains(scenario.status()))
        .map(
            fault ->
                scenario.marked(true, new ScenarioResult.Remarks(fault.reason(), false, "", "")))
        .orElse(isListed(scenario) ? scenario.asKnown() : scenario);
  }
}
