package org.pymemtck.kit.gate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.kit.gate.Baseline.Entry;
import org.pymemtck.kit.profile.AbsentHolders;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.results.Symptom;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;

/** Brings a baseline in line with a run. It keeps every comment, and every line it cannot judge. */
@API(status = INTERNAL)
public final class BaselineUpdate {
  private final Baseline old;
  private final Run run;
  private final List<Entry> current = new ArrayList<>();
  private final List<Entry> unloaded = new ArrayList<>();
  private final List<String> ending;
  private final List<String> added = new ArrayList<>();
  private final List<String> dropped = new ArrayList<>();
  private final Set<Entry> written = new HashSet<>();
  private final Set<String> ownRules;
  private final AbsentHolders absentHolders;

  /**
   * Works out the change, and writes nothing.
   *
   * @throws InputException if the baseline is another implementation's
   */
  public BaselineUpdate(Baseline old, Run run) {
    this.old = old;
    this.run = run;
    this.ending = new ArrayList<>(old.ending());
    this.ownRules = new HashSet<>(old.origin().ownRules());
    this.absentHolders = new AbsentHolders(run.profile().specification());
    refuseAnothers(new BaselineCheck(old, run));
    Coverage coverage = new Coverage(with(old.entries()), run);
    old.entries().forEach(entry -> written.add(entry.bare()));
    old.entries().forEach(entry -> revise(entry, coverage));
    Coverage revised = new Coverage(with(current), run);
    run.scenarios().forEach(this::noteOwnRule);
    List<ScenarioSpec> unlisted =
        run.scenarios().stream().filter(each -> needsLine(each, revised)).toList();
    List<Entry> fresh =
        new NewLines(unlisted, run, entries -> new Coverage(with(entries), run)).all();
    Coverage ofFresh = new Coverage(with(fresh), run);
    fresh.forEach(line -> add(line, ofFresh));
  }

  private void refuseAnothers(BaselineCheck check) {
    String refusal = "the baseline " + old.file() + " stays as it is: ";
    if (check.namesAnother()) {
      throw new InputException(
          "%sit was made for %s, and this run is of %s. Give each implementation a file of its own. If yours was renamed, change the file's implementation line."
              .formatted(refusal, old.origin().implementation(), run.implementationName()));
    }
    // Format 1 records no name. But the reference supports everything.
    List<Entry> unsupported =
        old.entries().stream().filter(entry -> entry.status() == Status.UNSUPPORTED).toList();
    boolean forgotten =
        old.origin().isUnrecorded()
            && run.isOfTheReference()
            && !unsupported.isEmpty()
            && unsupported.stream().noneMatch(check.coverage()::holds);
    if (forgotten || check.noLineApplies()) {
      throw new InputException(
          "%sits lines do not fit %s under profile %s, so it was made for another implementation. Name that with --python, --exec or --classpath, or delete the file to start anew."
              .formatted(refusal, run.implementationName(), run.profileName()));
    }
  }

  private void revise(Entry entry, Coverage coverage) {
    List<ScenarioResult> outcomes = coverage.outcomes(entry);
    if (coverage.named(entry).isEmpty() && mayBeUnloaded(entry.id())) {
      unloaded.add(entry);
    } else if (!coverage.judges(entry)) {
      current.add(entry);
    } else if (coverage.holds(entry)) {
      current.addAll(described(entry, coverage));
    } else if (outcomes.size() == 1 && Baseline.listable(outcomes.get(0))) {
      dropped.add(entry.text());
      add(Entry.of(entry.id(), outcomes.get(0).status()).withCommentsOf(entry), coverage);
    } else {
      dropped.add(entry.text());
      if (entry.hasComments()) {
        ending.addAll(entry.above());
        ending.add(("# no longer listed: " + entry.text() + "  " + entry.beside()).strip());
      }
    }
  }

  /** Whether an id that names nothing here could be of a user's file that this run lacks. */
  private boolean mayBeUnloaded(String id) {
    String rule = Ids.ruleOf(id);
    boolean holderAlone = rule.contains(".");
    return absentHolders.hasFileOf(id)
        || (!holderAlone && (!isBundled(rule) || ownRules.contains(rule)));
  }

  private static boolean isBundled(String rule) {
    return Specification.bundled().rules().containsKey(rule);
  }

  private void noteOwnRule(ScenarioSpec scenario) {
    if (!scenario.bundled()
        && isBundled(scenario.rule())
        && Baseline.listable(run.outcome(scenario))) {
      ownRules.add(scenario.rule());
    }
  }

  private boolean needsLine(ScenarioSpec scenario, Coverage coverage) {
    ScenarioResult outcome = run.outcome(scenario);
    return Baseline.listable(outcome)
        && !coverage.lists(outcome)
        && run.knownBecause(scenario).isEmpty();
  }

  private void add(Entry entry, Coverage coverage) {
    for (Entry line : described(entry, coverage)) {
      if (written.add(line.bare()) || line.hasComments()) {
        current.add(line);
        added.add(line.text());
      }
    }
  }

  /** The line with what its scenarios lack, or once for each way in which they fail. */
  private static List<Entry> described(Entry entry, Coverage coverage) {
    List<ScenarioResult> excused = coverage.excused(entry);
    if (entry.status() == Status.UNSUPPORTED) {
      return List.of(entry.lacking(Missing.in(excused.get(0))));
    }
    if (entry.status() == null || !entry.symptom().isEmpty()) {
      return List.of(entry);
    }
    List<Entry> lines = new ArrayList<>();
    excused.stream()
        .flatMap(each -> Symptom.of(each).stream())
        .distinct()
        .sorted(Comparator.comparing(Symptom::text))
        .forEach(each -> lines.add((lines.isEmpty() ? entry : entry.bare()).showing(each)));
    return lines;
  }

  private Baseline with(List<Entry> entries) {
    Origin origin =
        new Origin(
            Origin.FORMAT,
            run.implementationName(),
            run.profileName(),
            Math.max(old.origin().edition(), run.edition()),
            old.origin().thorough() || run.isThorough(),
            run.triedPython() || (old.origin().python() && !run.lacksPython()),
            ownRules);
    return new Baseline(old.file(), origin, old.heading(), List.copyOf(entries), ending);
  }

  /** The new file. */
  public Baseline whole() {
    List<Entry> all = new ArrayList<>(current);
    all.addAll(unloaded);
    return with(all);
  }

  /** The same without the lines of files that were not loaded, under which this run passes. */
  public Baseline loaded() {
    return with(current);
  }

  /** The lines that are new. */
  public List<String> added() {
    return List.copyOf(added);
  }

  /** The lines that go. */
  public List<String> dropped() {
    return List.copyOf(dropped);
  }

  /** The lines that name nothing in this run, and stay. */
  public List<String> unloaded() {
    return unloaded.stream().map(Entry::text).toList();
  }
}
