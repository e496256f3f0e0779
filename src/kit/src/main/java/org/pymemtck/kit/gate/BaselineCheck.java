package org.pymemtck.kit.gate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pymemtck.kit.gate.Baseline.Entry;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.text.Spelling;

/** Holds a baseline against a run: whether it was made for it, and whether its lines are true. */
final class BaselineCheck {
  /** A suggestion compares a line with every id, so only the first few lines get one. */
  private static final int MOST_SUGGESTIONS = 3;

  private final Baseline baseline;
  private final Run run;
  private final Coverage coverage;
  private final Optional<Revisions> revisions;
  private final List<String> problems = new ArrayList<>();
  private final Set<String> outdated = new HashSet<>();
  private final List<String> notices = new ArrayList<>();
  private int suggestions;

  BaselineCheck(Baseline baseline, Run run) {
    this.baseline = baseline;
    this.run = run;
    this.coverage = new Coverage(baseline, run);
    this.revisions =
        baseline.origin().isUnrecorded()
            ? Optional.of(new Revisions(baseline, run))
            : Optional.empty();
    checkOrigin();
    // What a baseline of another's lacks is no news.
    if (problems.isEmpty()) {
      checkPython();
      noteNewerScenarios();
      noteCorrectedScenarios();
    }
    baseline.entries().stream().filter(coverage::judges).forEach(this::checkLine);
  }

  List<String> problems() {
    return problems;
  }

  /** The problems that are lines with nothing left to excuse. */
  Set<String> outdated() {
    return outdated;
  }

  List<String> notices() {
    return notices;
  }

  Coverage coverage() {
    return coverage;
  }

  /** Whether the baseline could not have listed what the kit now makes of the scenario. */
  boolean predates(ScenarioSpec scenario) {
    ScenarioResult outcome = run.outcome(scenario);
    return coverage.isNewer(scenario)
        || revisions.filter(it -> it.corrects(scenario) || it.seesMoreOf(outcome)).isPresent();
  }

  /** Whether it records no origin, and this run's profile leaves out all that it lists. */
  boolean noLineApplies() {
    List<ScenarioSpec> named =
        baseline.entries().stream()
            .map(Entry::bare)
            .distinct()
            .flatMap(entry -> coverage.named(entry).stream())
            .toList();
    return revisions.isPresent()
        && !named.isEmpty()
        && named.stream().allMatch(each -> run.profile().exclusion(each).isPresent())
        && named.stream().noneMatch(revisions.get()::corrects);
  }

  /** Whether it records the name of another implementation. */
  boolean namesAnother() {
    String name = baseline.origin().implementation();
    return !name.isEmpty() && !name.equals(run.implementationName());
  }

  private void checkOrigin() {
    Origin origin = baseline.origin();
    String madeFor = baseline.file() + " was made for ";
    String others = madeFor + origin.implementation() + ", and this is " + run.implementationName();
    if (noLineApplies()) {
      problems.add(
          "none of the scenarios in %s applies under profile %s, so it was made for another: name that with --profile, or delete the file and write a new one with --update-baseline"
              .formatted(baseline.file(), run.profileName()));
    } else if (!origin.isUnrecorded() && !origin.profile().equals(run.profileName())) {
      problems.add(
          "%sprofile %s, and this run has %s: keep the old one with --profile, or accept the new one with --update-baseline%s"
              .formatted(
                  madeFor,
                  origin.profile(),
                  run.profileName(),
                  namesAnother()
                      ? " after changing the file's implementation line to "
                          + run.implementationName()
                      : ""));
    } else if (namesAnother() && run.isOfTheReference()) {
      problems.add(others + ": name the implementation with --python, --exec or --classpath");
    } else if (namesAnother()) {
      notices.add(others + ".");
    }
  }

  /** Scenarios in Python do not apply to what runs none, so no line would show this loss. */
  private void checkPython() {
    if (!run.lacksPython() || !ranPython()) {
      return;
    }
    long lost =
        run.scenarios().stream()
            .filter(each -> each.needsPython() && !coverage.isNewer(each))
            .filter(each -> run.profile().exclusion(each).isEmpty())
            .count();
    if (lost > 0) {
      problems.add(
          "a capability was lost: the implementation ran Python source when %s was written, and now does not, which leaves out %d of this run's scenarios. Restore the operation evaluate, or accept the loss with --update-baseline"
              .formatted(baseline.file(), lost));
    }
  }

  /**
   * Older baselines do not record it, but may list a scenario that only Python can have reached.
   */
  private boolean ranPython() {
    return baseline.origin().python()
        || baseline.entries().stream()
            .map(coverage::named)
            .anyMatch(all -> !all.isEmpty() && all.stream().allMatch(ScenarioSpec::needsPython));
  }

  /** Whether a line has the scenario's id and status, so that only its symptom is new. */
  boolean listsAnotherSymptomOf(ScenarioSpec scenario) {
    return baseline.entries().stream()
        .filter(entry -> !entry.symptom().isEmpty())
        .filter(entry -> entry.status() == run.outcome(scenario).status())
        .anyMatch(entry -> scenario.selectors().contains(entry.id()));
  }

  private void noteNewerScenarios() {
    long newer =
        run.scenarios().stream()
            .filter(coverage::isNewer)
            .filter(each -> run.outcome(each).status() != Status.NOT_APPLICABLE)
            .count();
    if (newer > 0) {
      notices.add(
          "%s is for edition %d, and does not judge the new scenarios (%d in this run)."
              .formatted(baseline.file(), baseline.origin().edition(), newer));
    }
  }

  /** Those with a line get their notice from it. */
  private void noteCorrectedScenarios() {
    for (ScenarioSpec scenario : run.scenarios()) {
      ScenarioResult outcome = run.outcome(scenario);
      if (Baseline.listable(outcome)
          && !coverage.lists(outcome)
          && run.knownBecause(scenario).isEmpty()
          && revisions.filter(it -> it.corrects(scenario)).isPresent()) {
        notices.add(
            "%s lacks \"%s %s\", which a correction of the profile has brought to light."
                .formatted(baseline.file(), scenario.id(), outcome.status().label()));
      }
    }
  }

  private void checkLine(Entry entry) {
    String place = baseline.file() + ":" + entry.line() + ": ";
    if (coverage.named(entry).isEmpty()) {
      problems.add(
          "%sno rule or scenario has the id %s: correct or remove this line, or load its file.%s"
              .formatted(place, entry.written(), suggestion(entry)));
      return;
    }
    if (coverage.holds(entry)) {
      return;
    }
    boolean corrected =
        revisions.filter(it -> coverage.named(entry).stream().anyMatch(it::corrects)).isPresent();
    if (corrected) {
      notices.add(place + "\"" + entry.text() + "\" is outdated, as the profile was corrected.");
    } else if (coverage.allAre(entry, Status.NOT_APPLICABLE)) {
      if (coverage.named(entry).stream().anyMatch(it -> run.profile().exclusion(it).isEmpty())) {
        notices.add(place + "\"" + entry.text() + "\" is outdated, as it no longer applies.");
      }
    } else if (revisions.filter(it -> it.mayBeTheAgents(entry)).isPresent()) {
      notices.add(place + "\"" + entry.text() + "\" is outdated, as the kit now observes more.");
    } else if (coverage.outcomes(entry).stream().anyMatch(it -> it.status() == entry.status())) {
      noteOutdated(place + entry.written() + " no longer has this symptom: correct this line");
    } else if (coverage.outcomes(entry).stream().anyMatch(Baseline::listable)) {
      noteOutdated(place + "\"" + entry.text() + "\" is no longer its status: correct this line");
    } else {
      noteOutdated(place + entry.written() + " now passes: remove this line");
    }
  }

  private void noteOutdated(String problem) {
    problems.add(problem);
    outdated.add(problem);
  }

  private String suggestion(Entry entry) {
    return suggestions++ < MOST_SUGGESTIONS
        ? Spelling.suggest(entry.id(), run.profile().specification().ids())
        : "";
  }
}
