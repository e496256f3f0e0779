package org.pymemtck.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.report.Outline;
import org.pymemtck.report.Scripts;
import org.pymemtck.report.Tally;

/** What a run prints when it is over: new failures, the summary by area, and the verdict. */
final class RunPrinter {
  private static final String ROW = "%-18s%8s%8s%8s%13s%16s";

  private final Terminal terminal;
  private final Results results;
  private final Outline outline;
  private final ProfileHints hints;
  private final List<String> rerunArguments;

  RunPrinter(
      Terminal terminal,
      Results results,
      Specification specification,
      List<String> rerunArguments) {
    this.terminal = terminal;
    this.results = results;
    this.outline = new Outline(results);
    this.hints = new ProfileHints(results, specification);
    this.rerunArguments = rerunArguments;
  }

  void print(List<String> notices, Path reports) {
    results.scenarios().stream()
        .filter(each -> each.status().isFailure() && !each.known())
        .forEach(each -> failure(each, reports));
    unsupported();
    terminal.line("");
    row("", Stream.of(Status.values()).map(Tally::word));
    outline.byArea().forEach((area, scenarios) -> row(Areas.title(area), Tally.of(scenarios)));
    Tally total = Tally.of(results.scenarios());
    row("Total", total);
    terminal.line("");
    Results.Verdict gate = requireNonNull(results.gate());
    // A bare "failed" has been printed above, in full.
    gate.problems().stream()
        .filter(problem -> !problem.matches("\\S+ (failed|ended in an error)"))
        .forEach(problem -> terminal.line("GATE " + problem));
    notices.forEach(terminal::line);
    terminal.line("Reports are in " + reports);
    terminal.line(
        "The gate %s: %s.%s"
            .formatted(
                gate.passed() ? "passed" : "failed",
                total.describe(),
                results.conformant()
                    ? " "
                        + results.implementationLabel()
                        + " is conformant to profile "
                        + results.profile()
                        + "."
                    : ""));
  }

  private void failure(ScenarioResult scenario, Path reports) {
    terminal.line("");
    terminal.line(scenario.status() + " " + scenario.rule() + "  " + outline.rule(scenario).name());
    terminal.line(
        !scenario.subject().isEmpty()
            ? "  " + scenario.subject().replaceFirst(" +(?=\\S+$)", "   ")
            : ("  "
                    + Outline.place(scenario)
                    + "   "
                    + (scenario.example().isEmpty() ? scenario.name() : scenario.example()))
                .stripTrailing());
    terminal.lines("  ", Outline.message(scenario));
    if (!scenario.script().isEmpty()) {
      terminal.line("  without the kit: python3 " + reports.resolve(Scripts.fileOf(scenario)));
    }
    hints.about(scenario).ifPresent(hint -> terminal.line("  " + hint));
    List<String> arguments = new ArrayList<>(rerunArguments);
    ShellWords.addOption(arguments, "--rule", scenario.id());
    terminal.line("  rerun: " + ShellWords.command("run", arguments));
  }

  private void unsupported() {
    Map<String, Set<String>> rulesByReason = new LinkedHashMap<>();
    results.scenarios().stream()
        .filter(each -> each.status() == Status.UNSUPPORTED && !each.known())
        .forEach(
            each ->
                rulesByReason
                    .computeIfAbsent(Outline.message(each), reason -> new LinkedHashSet<>())
                    .add(each.rule()));
    if (!rulesByReason.isEmpty()) {
      terminal.line("");
    }
    rulesByReason.forEach(
        (reason, rules) ->
            terminal.line("UNSUPPORTED " + String.join(", ", rules) + ": " + reason));
  }

  private void row(String heading, Tally tally) {
    row(heading, Stream.of(Status.values()).map(tally::count));
  }

  private void row(String heading, Stream<?> cells) {
    terminal.line(ROW.formatted(Stream.concat(Stream.of(heading), cells).toArray()));
  }
}
