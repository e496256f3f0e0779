package org.pymemtck.kit.gate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.KnownFault;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Tags;
import org.pymemtck.kit.trial.OwnHolders;
import org.pymemtck.kit.trial.OwnTests;

/** Decides whether a run passes. */
@API(status = INTERNAL)
public final class Gate {
  private final Run run;
  private final @Nullable Baseline baseline;
  private final @Nullable BaselineCheck check;
  private final boolean strict;

  private Gate(Run run, @Nullable Baseline baseline, boolean strict) {
    this.run = run;
    this.baseline = baseline;
    this.check = baseline == null ? null : new BaselineCheck(baseline, run);
    this.strict = strict;
  }

  /** The run's results, with the verdict on each scenario and on the whole. */
  public static Results judge(Run run, @Nullable Baseline baseline, boolean strict) {
    return judge(run, baseline, strict, false);
  }

  /** The same, where a line that has nothing left to excuse may get a notice and not fail. */
  public static Results judge(
      Run run, @Nullable Baseline baseline, boolean strict, boolean allowOutdated) {
    return new Gate(run, baseline, strict).judge(allowOutdated);
  }

  /** Whether the baseline draws a notice that an update would end. */
  public static boolean isOutdated(Baseline baseline, Run run) {
    BaselineCheck check = new BaselineCheck(baseline, run);
    return !check.notices().isEmpty() || !check.outdated().isEmpty();
  }

  private Results judge(boolean allowOutdated) {
    Results results = run.results();
    List<ScenarioResult> marked = run.scenarios().stream().map(this::mark).toList();
    List<String> problems = new ArrayList<>();
    marked.stream()
        .map(each -> each.remarks().objection())
        .filter(objection -> !objection.isEmpty())
        .forEach(problems::add);
    if (!results.context().shutdownError().isEmpty()) {
      problems.add(results.context().shutdownError());
    }
    List<String> notices =
        new ArrayList<>(OwnHolders.notices(run.profile().specification().holders(), results));
    notices.addAll(OwnTests.notices(results));
    if (check != null) {
      notices.addAll(check.notices());
      for (String problem : check.problems()) {
        (allowOutdated && check.outdated().contains(problem) ? notices : problems).add(problem);
      }
    }
    problems.addAll(run.gaps());
    notices.addAll(MendedFaults.notices(run));
    return results
        .judged(marked, new Results.Verdict(problems.isEmpty(), problems, notices))
        .in(context().asked(Requests.of(run)));
  }

  private ScenarioResult mark(ScenarioSpec scenario) {
    ScenarioResult outcome = run.outcome(scenario);
    if (!Baseline.listable(outcome)) {
      return outcome;
    }
    boolean listed = check != null && check.coverage().lists(outcome);
    String fault = run.knownBecause(scenario);
    boolean known = listed || !fault.isEmpty();
    boolean predated = check != null && !listed && check.predates(scenario);
    String objection = predated ? "" : objection(scenario, listed, !fault.isEmpty());
    return outcome.marked(known, outcome.remarks().judged(fault, predated && !known, objection));
  }

  /** Why the scenario fails the gate, starting with its id, or nothing. */
  private String objection(ScenarioSpec written, boolean listed, boolean knownFault) {
    ScenarioResult scenario = run.outcome(written);
    String id = scenario.id();
    boolean unsupported = scenario.status() == Status.UNSUPPORTED;
    if (strict && unsupported && isOwed(written)) {
      return id + " is unsupported, which a strict run does not allow";
    }
    if (listed) {
      return "";
    }
    if (knownFault) {
      return strict ? id + " is a known fault, which a strict run does not allow" : "";
    }
    String happened = scenario.status() == Status.ERROR ? " ended in an error" : " failed";
    List<KnownFault> others = run.faults().listedFor(written);
    if (!others.isEmpty()) {
      happened += ", and not as it is known to (" + others.get(0).cause() + ")";
    }
    if (baseline == null) {
      return unsupported ? "" : id + happened;
    }
    if (check != null && check.listsAnotherSymptomOf(written)) {
      return "%s%s with a symptom that %s does not list: mend it, or accept it with --update-baseline"
          .formatted(id, scenario.status() == Status.ERROR ? " broke" : " failed", baseline.file());
    }
    String listIt = "add \"" + id + " " + scenario.status().label() + "\" to " + baseline.file();
    return unsupported
        ? id + " is unsupported, so a capability was lost: restore it, or " + listIt
        : id + happened + ", which is new: mend it, or " + listIt;
  }

  /**
   * Whether a strict run needs the scenario supported. No one Python has every module of the
   * catalogue, and an adapter owes nothing that came after its edition.
   */
  private boolean isOwed(ScenarioSpec scenario) {
    return scenario.usersOwn()
        || (!scenario.tags().contains(Tags.CATALOGUE)
            && scenario.edition() <= run.results().context().adapterEdition());
  }

  /** A user's profile can leave out anything, so the results say how much it did. */
  private RunContext context() {
    Profile profile = run.profile();
    if (Profiles.BUNDLED.contains(profile.name())) {
      return run.results().context();
    }
    Profile base = Profiles.bundledBase(profile);
    long leftOut =
        run.scenarios().stream()
            .filter(each -> profile.exclusion(each).isPresent() && base.exclusion(each).isEmpty())
            .count();
    return run.results().context().extending(base.name(), (int) leftOut);
  }
}
