package org.pymemtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pymemtck.kit.gate.Baseline;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.report.OutputFolder;
import org.pymemtck.report.Tally;
import org.pymemtck.search.explore.Discovery;
import org.pymemtck.search.explore.Exploration;
import org.pymemtck.search.explore.Reach;

/** Tells what an exploration came to, on the terminal and in its folder. */
final class ExplorePrinter {
  private static final String MARK = "# " + ResultsJson.STAMP + "\n";
  private static final String SCRIPTS = "repro";
  private static final String REACH = "reach.tsv";
  private static final int MOST_NAMED = 10;

  private final Terminal terminal;
  private final Path out;
  private final OutputFolder folder;
  private final String python;

  ExplorePrinter(Terminal terminal, Path out, String python) {
    this.terminal = terminal;
    this.out = out;
    this.folder = new OutputFolder(out);
    this.python = python;
  }

  void clearFolder() {
    folder.requireFree(List.of(Exploration.FILE, REACH));
    folder.remove(Exploration.FILE);
    folder.remove(REACH);
    folder.removeAll(SCRIPTS, "*.py");
  }

  void print(Exploration exploration, Predicate<Discovery> isKnown) {
    List<List<Discovery>> causes = exploration.causes();
    List<Discovery> all = causes.stream().flatMap(List::stream).toList();
    all.forEach(this::writeScript);
    List<List<Discovery>> fresh =
        causes.stream()
            .map(cause -> cause.stream().filter(isKnown.negate()).toList())
            .filter(cause -> !cause.isEmpty())
            .toList();
    fresh.forEach(this::printCause);
    terminal.line("");
    exploration.notices().forEach(each -> terminal.line("NOTICE " + each));
    printReach(exploration);
    if (all.isEmpty()) {
      terminal.line("No fault was found.");
      return;
    }
    folder.write(Exploration.FILE, MARK + exploration.holdersFile());
    Path file = out.resolve(Exploration.FILE);
    int known = causes.size() - fresh.size();
    terminal.line(
        "Found %s%s, now in %s"
            .formatted(
                Tally.counted(causes.size(), "fault"),
                known > 0 ? " (" + known + " in the baseline)" : "",
                file));
    List<String> words =
        new ArrayList<>(
            List.of("--python", python, "--holders", file.toString(), "--rule", "explored"));
    if (all.stream().anyMatch(Discovery::needsThorough)) {
      words.add("--thorough");
    }
    terminal.line("rerun: " + ShellWords.command("run", words));
  }

  private static String scriptOf(Discovery found) {
    return SCRIPTS + "/" + found.name() + ".py";
  }

  private void writeScript(Discovery found) {
    folder.requireFree(List.of(scriptOf(found)));
    folder.write(scriptOf(found), MARK + found.script());
  }

  private void printCause(List<Discovery> cause) {
    Discovery first = cause.get(0);
    terminal.line("");
    terminal.line("FAULT " + first.id() + "  " + first.blamed());
    terminal.lines("    ", first.function());
    terminal.lines("  ", first.message());
    if (cause.size() > 1) {
      List<String> others = cause.stream().skip(1).map(Discovery::blamed).toList();
      terminal.line("  the same in " + someOf(others));
    }
    terminal.line("  without the kit: " + python + " " + out.resolve(scriptOf(first)));
  }

  private void printReach(Exploration exploration) {
    for (Reach.Count count : exploration.counts()) {
      terminal.line(
          "Reached %d of %d public callables of %s (%d%%)."
              .formatted(
                  count.reached(),
                  count.all(),
                  count.module(),
                  100 * count.reached() / Math.max(1, count.all())));
    }
    Reach reach = exploration.reach();
    if (!reach.unreached().isEmpty()) {
      terminal.line("  never returned: " + someOf(reach.unreached().keySet()));
    }
    reach.unfinished().entrySet().stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
        .forEach(
            (why, names) -> terminal.line("  not fully checked (" + why + "): " + someOf(names)));
    folder.write(REACH, MARK + reach.table());
    terminal.line("  each by name: " + out.resolve(REACH));
  }

  /** {@code written} is how many lines were written to the baseline, or empty if it stays. */
  void printBaseline(Path file, String written, List<Baseline.Entry> outdated) {
    if (!written.isEmpty()) {
      terminal.line("Wrote " + written + " to the baseline " + file + ".");
    }
    for (Baseline.Entry each : outdated) {
      terminal.line(
          "%s:%d: %s was not found. %s drops the line."
              .formatted(file, each.line(), each.id(), BaselineOptions.UPDATE));
    }
  }

  private static String someOf(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
