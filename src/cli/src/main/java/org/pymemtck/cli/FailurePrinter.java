package org.pymemtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.report.Digest;
import org.pymemtck.report.Outline;
import org.pymemtck.report.RunOutputs;
import org.pymemtck.report.Scripts;
import org.pymemtck.report.TestDigest;

/** Prints a few failures in full, one for each outline, holder, or cause among tests. */
final class FailurePrinter {
  private static final int MOST_IN_FULL = 5;
  private static final int MOST_ROWS_APART = 5;
  private static final int MOST_HOLDERS_IN_FULL = 3;
  private static final int MOST_CAUSES = 8;
  private static final int MOST_MESSAGE_LINES = 6;
  private static final int LAST_REQUESTS = 4;

  private final Terminal terminal;
  private final Outline outline;
  private final String python;
  private final Path reports;
  private boolean requestsShown;

  /**
   * @param python the command that runs a script
   */
  FailurePrinter(Terminal terminal, Results results, String python, Path reports) {
    this.terminal = terminal;
    this.outline = new Outline(results);
    this.python = python;
    this.reports = reports;
  }

  /** Returns the failures that it had no room for. */
  List<ScenarioResult> print(List<ScenarioResult> all) {
    byCause(TestDigest.causes(all));
    List<ScenarioResult> failures = all.stream().filter(each -> !each.isOfATest()).toList();
    boolean few = failures.size() <= MOST_ROWS_APART;
    Map<String, List<ScenarioResult>> families =
        Digest.by(
            each -> few && each.subject().isEmpty() ? each.id() : Digest.family(each), failures);
    Set<ScenarioResult> chosen =
        choose(families.values().stream().map(rows -> rows.get(0)).toList());
    List<ScenarioResult> rest = new ArrayList<>();
    families
        .values()
        .forEach(
            rows -> {
              if (chosen.contains(rows.get(0))) {
                inFull(rows.get(0), rows.size() - 1);
              } else {
                rest.addAll(rows);
              }
            });
    return rest;
  }

  /** Many tests run the same faulty code, so each cause is shown once. */
  private void byCause(List<TestDigest.Cause> causes) {
    for (TestDigest.Cause cause : causes.stream().limit(MOST_CAUSES).toList()) {
      String heading = cause.trials().get(0).status() + " " + cause.rules() + "  ";
      terminal.line("");
      Digest.capped(
              (heading + cause.paragraph()).lines().toList(),
              MOST_MESSAGE_LINES,
              RunOutputs.RESULTS)
          .forEach(terminal::line);
      terminal.line("  shown by " + cause.tests());
    }
    if (!causes.isEmpty()) {
      terminal.line("");
      if (causes.size() > MOST_CAUSES) {
        terminal.line(
            "... and %d more causes, in %s"
                .formatted(causes.size() - MOST_CAUSES, reports.resolve(RunOutputs.RESULTS)));
      }
      Outline.advice(causes.get(0).trials().get(0)).forEach(terminal::line);
    }
  }

  /** Each rule gets its turn before any gets a second. */
  private static Set<ScenarioResult> choose(List<ScenarioResult> firsts) {
    Set<String> rules = new HashSet<>();
    Set<ScenarioResult> inTurn = new LinkedHashSet<>();
    firsts.stream().filter(each -> rules.add(each.rule())).forEach(inTurn::add);
    inTurn.addAll(firsts);
    Set<ScenarioResult> chosen = new HashSet<>();
    int holders = 0;
    for (ScenarioResult failure : inTurn) {
      if (chosen.size() < MOST_IN_FULL
          && (failure.subject().isEmpty() || holders++ < MOST_HOLDERS_IN_FULL)) {
        chosen.add(failure);
      }
    }
    return chosen;
  }

  private void inFull(ScenarioResult failure, int siblings) {
    terminal.line("");
    terminal.line(failure.status() + " " + failure.rule() + "  " + outline.rule(failure).name());
    terminal.line(
        "  " + what(failure) + (siblings == 0 ? "" : "   (and " + siblings + " more like it)"));
    Digest.capped(Outline.message(failure).lines().toList(), MOST_MESSAGE_LINES, RunOutputs.RESULTS)
        .forEach(line -> terminal.line("  " + line));
    lastRequests(failure);
    if (Scripts.has(failure)) {
      String script = reports.resolve(Scripts.fileOf(failure)).toString();
      terminal.line("  without the kit: " + python + " " + ShellWords.quote(script));
    }
    Outline.advice(failure).forEach(line -> terminal.line("  " + line));
  }

  /** For one failure only, since the reports have them for all. Python source would be noise. */
  private void lastRequests(ScenarioResult failure) {
    List<String> trace = failure.trace();
    List<String> last = trace.subList(Math.max(0, trace.size() - LAST_REQUESTS), trace.size());
    if (requestsShown
        || last.isEmpty()
        || last.stream().anyMatch(line -> line.contains("\"source\":\""))) {
      return;
    }
    requestsShown = true;
    terminal.line("  last requests and replies:");
    last.forEach(line -> terminal.line("    " + line));
  }

  private static String what(ScenarioResult failure) {
    if (failure.subject().isEmpty()) {
      String row = failure.example().isEmpty() ? failure.name() : failure.example();
      return (Outline.place(failure) + "   " + row).stripTrailing();
    }
    String holder = failure.subject().replaceFirst(" (?=\\S+$)", "   ");
    return failure.id().equals(Digest.family(failure))
        ? holder
        : holder + "   " + failure.example();
  }
}
