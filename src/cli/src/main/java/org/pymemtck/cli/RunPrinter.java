package org.pymemtck.cli;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.Digest;
import org.pymemtck.report.Escape;
import org.pymemtck.report.Headline;
import org.pymemtck.report.Outline;
import org.pymemtck.report.RunOutputs;
import org.pymemtck.report.Sighting;
import org.pymemtck.report.Tally;
import org.pymemtck.report.TestDigest;

/** What a run prints when it is over. However much went wrong, each list is a few lines. */
final class RunPrinter {
  private static final String ROW = "%-18s%8s%8s%8s%13s%16s";
  private static final int MOST_LINES = 5;
  private static final int MOST_NAMES = 3;
  private static final int MOST_RULES = 8;
  private static final int LONGEST_REASON = 200;

  private final Terminal terminal;
  private final Results results;
  private final Path reports;

  RunPrinter(Terminal terminal, Results results, Path reports) {
    this.terminal = terminal;
    this.results = results;
    this.reports = reports;
  }

  /**
   * @param python the command that runs a script
   * @param notices the command's own, which follow the gate's
   */
  void print(String python, List<String> notices) {
    List<ScenarioResult> rest =
        new FailurePrinter(terminal, results, python, reports)
            .print(those(ScenarioResult::isUnexpectedFailure));
    List<String> lists = new ArrayList<>(byRule("ALSO FAILED", rest));
    lists.addAll(byRule("KNOWN FAULT", those(each -> !each.remarks().knownBecause().isEmpty())));
    lists.addAll(byRule("NEW, FAILED", those(Tally::isUnjudgedFailure)));
    lists.addAll(unsupported(those(each -> each.status() == Status.UNSUPPORTED && !each.known())));
    lists.addAll(catalogue());
    if (!lists.isEmpty()) {
      terminal.line("");
      lists.forEach(terminal::line);
    }
    table();
    invariants();
    gate();
    notices.forEach(terminal::line);
    terminal.line("Reports are in " + reports);
    Headline.caveats(results).forEach(terminal::line);
    terminal.line(Headline.verdict(results));
  }

  private List<ScenarioResult> those(Predicate<ScenarioResult> wanted) {
    return results.scenarios().stream().filter(wanted).toList();
  }

  private List<String> byRule(String heading, List<ScenarioResult> scenarios) {
    List<String> lines = new ArrayList<>();
    Digest.by(ScenarioResult::rule, scenarios)
        .forEach(
            (rule, all) ->
                lines.add(heading + " " + rule + ": " + Digest.families(all, MOST_NAMES)));
    return capped(lines);
  }

  /** Each holder has a reason of its own, so those of the catalogue share one line. */
  private List<String> unsupported(List<ScenarioResult> scenarios) {
    List<String> lines = new ArrayList<>();
    Digest.by(
            Outline::message,
            scenarios.stream()
                .filter(not(Outline::inCatalogue))
                .filter(not(ScenarioResult::isOfATest))
                .toList())
        .forEach(
            (reason, all) -> {
              List<String> rules = all.stream().map(ScenarioResult::rule).distinct().toList();
              lines.add(
                  "UNSUPPORTED %s: %s"
                      .formatted(
                          Digest.list(rules, MOST_RULES), Escape.brief(reason, LONGEST_REASON)));
            });
    List<String> shown = new ArrayList<>(capped(lines));
    TestDigest.untried(scenarios).forEach(line -> shown.add("NOT TRIED, since " + line));
    List<ScenarioResult> trials = scenarios.stream().filter(Outline::inCatalogue).toList();
    if (!trials.isEmpty()) {
      shown.add("UNSUPPORTED in the catalogue of holders: " + Digest.families(trials, MOST_NAMES));
    }
    return shown;
  }

  /** One line where no holder could be tried, since the table alone would not say why. */
  private List<String> catalogue() {
    List<ScenarioResult> all = new Outline(results).byArea().getOrDefault("holders", List.of());
    boolean untried =
        !all.isEmpty()
            && all.stream()
                .allMatch(
                    each -> each.status() == Status.NOT_APPLICABLE && each.subject().isEmpty());
    return untried
        ? List.of("The catalogue of holders was not tried: " + Outline.message(all.get(0)) + ".")
        : List.of();
  }

  private void table() {
    terminal.line("");
    row("", Stream.of(Status.values()).map(Tally::word));
    new Outline(results)
        .byArea()
        .forEach((area, scenarios) -> row(Areas.title(area), Tally.of(scenarios)));
    row("Total", Tally.of(results.scenarios()));
    terminal.line("");
  }

  private void invariants() {
    List<Sighting> sightings = Sighting.inSummaryOf(results);
    for (Sighting each : sightings) {
      terminal.line("%-22s%s".formatted(each.invariant().title(), each.verdict()));
    }
    if (!sightings.isEmpty()) {
      terminal.line("");
    }
  }

  private void row(String heading, Tally tally) {
    row(heading, Stream.of(Status.values()).map(tally::count));
  }

  private void row(String heading, Stream<?> cells) {
    terminal.line(ROW.formatted(Stream.concat(Stream.of(heading), cells).toArray()));
  }

  private void gate() {
    capped(
            results.problemsOfTheWhole().stream()
                .map(problem -> "GATE " + problem.replace("\n", "\n  "))
                .toList())
        .forEach(problem -> terminal.lines("", problem));
    // A bare "failed" has been printed above.
    capped(
            results.scenarios().stream()
                .map(each -> each.remarks().objection())
                .filter(objection -> !objection.matches("|\\S+ (failed|ended in an error)"))
                .map(objection -> "GATE " + objection)
                .toList())
        .forEach(terminal::line);
    capped(requireNonNull(results.gate()).notices()).forEach(terminal::line);
  }

  private List<String> capped(List<String> lines) {
    return Digest.capped(lines, MOST_LINES, reports.resolve(RunOutputs.RESULTS).toString());
  }
}
