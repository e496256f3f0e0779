package org.pymemtck.cli;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.adapter.doctor.Doctor;
import org.pymemtck.adapter.doctor.Mistake;
import org.pymemtck.adapter.doctor.NextSteps.Step;
import org.pymemtck.adapter.doctor.Prospects;
import org.pymemtck.adapter.doctor.Topic;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.run.Need;

/** What {@code doctor} found, for a terminal. */
final class DoctorPrinter {
  private static final int MOST_MISTAKES = 5;
  private static final int MOST_WORDS = 5;
  private static final int STEPS_SHOWN = 6;

  private final Terminal terminal;

  DoctorPrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  void checks(Doctor doctor) {
    for (Topic topic : Topic.values()) {
      boolean broken = doctor.mistakes().stream().anyMatch(each -> each.topic() == topic);
      int passed = doctor.passed(topic);
      int skipped = doctor.skipped(topic);
      terminal.line(
          "  %-12s %s%s"
              .formatted(
                  broken ? "MISTAKE" : passed > 0 ? "ok" : "not checked",
                  topic.title(),
                  broken || skipped == 0
                      ? ""
                      : " (%d of %d checks wait for more operations)"
                          .formatted(skipped, skipped + passed)));
    }
    terminal.line("");
  }

  void mistakes(List<Mistake> mistakes) {
    for (Mistake mistake : mistakes.subList(0, Math.min(MOST_MISTAKES, mistakes.size()))) {
      terminal.line("MISTAKE in " + mistake.topic().title());
      terminal.lines("  ", mistake.text());
      mistake.exchange().forEach(line -> terminal.line("    " + line));
      terminal.line("");
    }
    terminal.line(
        "The adapter has %s%s. Until that is mended, a run may blame the runtime for it."
            .formatted(
                counted(mistakes.size(), "mistake"),
                mistakes.size() > MOST_MISTAKES ? ", and the first are above" : ""));
  }

  void prospects(Prospects prospects, String profile, String runCommand) {
    terminal.line(
        "No mistake was found in the adapter. The runtime, under profile " + profile + ":");
    for (Invariant invariant : Invariant.values()) {
      terminal.line("  %-21s %s".formatted(invariant.title(), standing(invariant, prospects)));
    }
    terminal.line("  %-21s %s".formatted("All but Python source", tally(prospects.results())));
    nextSteps(prospects);
    terminal.line("");
    terminal.line("What each operation owes: " + ShellWords.command("list", List.of("operations")));
    terminal.line("For a verdict and reports: " + runCommand);
  }

  private static String standing(Invariant invariant, Prospects prospects) {
    List<ScenarioResult> results = prospects.resultsOf(invariant);
    Set<Need> missing = prospects.missingFor(invariant);
    if (results.stream().noneMatch(each -> each.status().isFailure()) && !missing.isEmpty()) {
      return "needs " + operations(missing);
    }
    return Stream.of(Status.FAILED, Status.UNSUPPORTED, Status.PASSED, Status.NOT_APPLICABLE)
        .flatMap(status -> results.stream().filter(each -> each.status() == status))
        .findFirst()
        .map(DoctorPrinter::outcome)
        .orElse("no scenario measures it");
  }

  private static String outcome(ScenarioResult result) {
    String why = String.valueOf(result.message()).lines().findFirst().orElse("");
    return result.status() == Status.PASSED
        ? result.status().label()
        : "%s, %s: %s".formatted(result.status().label(), result.id(), why);
  }

  private static String tally(List<ScenarioResult> results) {
    return Stream.of(Status.values())
        .map(
            status ->
                results.stream().filter(each -> each.status() == status).count()
                    + " "
                    + status.label())
        .filter(count -> !count.startsWith("0 "))
        .collect(joining(", "));
  }

  private void nextSteps(Prospects prospects) {
    List<Step> first = prospects.first();
    List<Step> later = prospects.later();
    int shown = first.isEmpty() ? worthShowing(later) : 0;
    if (!first.isEmpty() || shown > 0) {
      terminal.line("");
      terminal.line(
          (first.isEmpty() ? "Add these next." : "Add these next, for the four invariants.")
              + " Each opens so many scenarios once those above it are there.");
      terminal.line("  opens  needed by  operation");
      (first.isEmpty() ? later.subList(0, shown) : first).forEach(step -> row(step, prospects));
    }
    List<Step> rest = later.subList(shown, later.size());
    if (!rest.isEmpty()) {
      terminal.line(
          "After that, %s would open %s, starting with %s."
              .formatted(
                  counted(rest.size(), "operation"),
                  counted(rest.stream().mapToInt(Step::opens).sum(), "scenario"),
                  rest.get(0).operation()));
    }
    if (!prospects.missingForPython().isEmpty()) {
      terminal.line(
          "If the runtime runs Python source, %s would open %d more."
              .formatted(operations(prospects.missingForPython()), prospects.inPython()));
    }
  }

  /** The table does not end on an operation that opens nothing by itself. */
  private static int worthShowing(List<Step> steps) {
    int count = Math.min(STEPS_SHOWN, steps.size());
    while (count < steps.size() && steps.get(count - 1).opens() == 0) {
      count++;
    }
    return count;
  }

  private void row(Step step, Prospects prospects) {
    List<String> words = step.words();
    String listed =
        words.size() <= MOST_WORDS
            ? String.join(", ", words)
            : "%s and %d more".formatted(String.join(", ", words.subList(0, 3)), words.size() - 3);
    String reason = prospects.reasonToDeclineSome(step.operation());
    terminal.line(
        "  %5d  %9d  %s%s"
            .formatted(
                step.opens(),
                step.neededBy(),
                new Need(step.operation(), listed),
                reason.isEmpty() ? "" : ", where it now says: " + reason));
  }

  private static String operations(Collection<Need> needs) {
    return needs.stream().map(Need::operation).distinct().collect(joining(", "));
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
