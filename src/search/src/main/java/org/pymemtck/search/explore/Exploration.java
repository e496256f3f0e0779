package org.pymemtck.search.explore;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;

/** Looks for holders in Python modules, and holds each to the rules, until the time is up. */
@API(status = INTERNAL)
public final class Exploration {
  /** The name of the holders file that an exploration gives. */
  public static final String FILE = "explored.py";

  private static final Pattern MODULE =
      Pattern.compile("[\\p{L}_][\\p{L}\\d_]*(\\.[\\p{L}_][\\p{L}\\d_]*)*");

  /** What any program may use, each with a pattern that finds its use. */
  private static final List<Map.Entry<String, String>> PRELUDE =
      List.of(
          Map.entry("contextlib\\.", "import contextlib\n"),
          Map.entry("\\bgc\\.", "import gc\n"),
          Map.entry(": Callable", "from collections.abc import Callable\n"),
          Map.entry(": Iterator", "from collections.abc import Iterator\n"),
          Map.entry("_Plain", "\n\nclass _Plain:\n    pass\n"),
          Map.entry("_Slotted", "\n\nclass _Slotted:\n    __slots__ = (\"first\", \"second\")\n"));

  private static final List<String> PLAIN_CLASSES =
      List.of("_Plain()", "_Slotted()", "type('Made', (), {})", "type('Made', (), {})()");

  private final List<String> modules;
  private final String heading;
  private final Consumer<Discovery> listener;
  private final List<Program> starts = new ArrayList<>();
  private final List<Discovery> discoveries = new ArrayList<>();
  private final Causes causes = new Causes();
  private final List<String> hangs = new ArrayList<>();
  private int callables;
  private int searched;
  private int sequenceRounds;
  private long deadline;

  /** The listener hears of each fault as it is found. */
  public Exploration(List<String> modules, Consumer<Discovery> listener) {
    for (String module : modules) {
      if (!MODULE.matcher(module).matches() || module.endsWith(".py")) {
        throw new InputException(
            "\"" + module + "\" is not a module's name: give it as it stands after \"import\"");
      }
    }
    this.modules = modules;
    this.listener = listener;
    this.heading = heading(use -> true);
  }

  private String heading(Predicate<String> isUsed) {
    return Stream.concat(
            modules.stream()
                .map(name -> Map.entry(Pattern.quote(name) + "\\.", "import " + name + "\n")),
            PRELUDE.stream())
        .filter(part -> isUsed.test(part.getKey()))
        .map(Map.Entry::getValue)
        .distinct()
        .collect(Collectors.joining());
  }

  /** Explores. Modules are looked for in {@code importFolder} first. */
  public void run(Implementation python, Path importFolder, long seed, Duration time) {
    try (ActiveRun run = ActiveRun.begin(python, Profiles.load("portable"))) {
      Searcher searcher =
          new Searcher(() -> run.open(Mode.DEFAULT), heading, modules, importFolder);
      List<String> all = searcher.callables();
      if (all.isEmpty()) {
        throw new InputException(
            String.join(", ", modules) + " defines no public function or class of its own");
      }
      callables = all.size();
      deadline = System.nanoTime() + time.toNanos();
      new Pass(searcher, new Judge(searcher::open, heading, importFolder), new Random(seed))
          .over(all);
    }
  }

  private double secondsLeft() {
    return (deadline - System.nanoTime()) / 1e9;
  }

  /** The order of work: cheap and certain searches first, and chance with the time that is left. */
  private final class Pass {
    private final Searcher searcher;
    private final Judge judge;
    private final Random dice;

    Pass(Searcher searcher, Judge judge, Random dice) {
      this.searcher = searcher;
      this.judge = judge;
      this.dice = dice;
    }

    void over(List<String> all) {
      if (modules.contains("builtins")) {
        PLAIN_CLASSES.forEach(each -> starts.add(new Program(each, "", List.of("held = " + each))));
      }
      all.forEach(callable -> search("plain", callable, 1));
      for (String callable : all) {
        searched += secondsLeft() > 0 ? 1 : 0;
        search("calls", callable, 1);
      }
      for (int index = 0; index < starts.size(); index++) {
        // Half of the time that is left is kept for sequences.
        search("steps", starts.get(index).line(), 2 * (starts.size() - index));
      }
      while (secondsLeft() > 0 && !starts.isEmpty()) {
        search("sequences", starts.get(dice.nextInt(starts.size())).line(), 1);
        sequenceRounds++;
      }
    }

    /**
     * Searches with one share of the time left. After a crash it starts again without its cause.
     */
    private void search(String name, String subject, int shares) {
      long seed = dice.nextInt();
      while (secondsLeft() > 0 && !searcher.banned.contains(subject)) {
        Searcher.Outcome outcome = searcher.search(name, subject, seed, secondsLeft() / shares);
        outcome.lines().forEach(this::take);
        if (!outcome.stopped()) {
          return;
        }
        String culprit = outcome.stoppedIn().map(Program::callee).orElse(subject);
        searcher.banned.add(searcher.banned.contains(culprit) ? subject : culprit);
        if (outcome.hung()) {
          hangs.add(Program.read(culprit).callee());
        } else {
          outcome.stoppedIn().ifPresent(this::examine);
        }
      }
    }

    private void take(String line) {
      String[] parts = line.split("\t", 2);
      Program program = Program.read(parts[1]);
      switch (parts[0]) {
        case "start" -> starts.add(program);
        case "value" -> searcher.values.addAll(program.statements());
        case "class" -> searcher.classes.addAll(program.statements());
        default -> examine(program);
      }
    }

    private void examine(Program suspect) {
      judge.of(suspect).filter(causes::isNew).ifPresent(this::discover);
    }

    private void discover(Judge.Verdict verdict) {
      boolean crash = verdict.fault().isCrash();
      String name =
          ((crash ? "crash_in" : verdict.check().word()) + "_" + verdict.program().lastCalled())
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("[^\\p{L}\\d]+", "_")
                  .replaceFirst("_$", "")
              + "_"
              + (discoveries.size() + 1);
      Judge.Verdict named = judge.attempt(verdict.check(), verdict.program(), name).orElse(verdict);
      Discovery discovery =
          new Discovery(
              verdict.check().rule(),
              name,
              named.fault().message(),
              verdict.function(name),
              named.fault().script());
      discoveries.add(discovery);
      listener.accept(discovery);
    }
  }

  /** The faults, in the order in which they were found. */
  public List<Discovery> discoveries() {
    return List.copyOf(discoveries);
  }

  /** What was left out because it did not return. */
  public List<String> hangs() {
    return List.copyOf(hangs);
  }

  /** How far the exploration got, as a sentence. */
  public String extent() {
    return "Called %d of %d functions and classes, went on from %d of their results, and ran %d rounds of random sequences."
        .formatted(searched, callables, starts.size(), sequenceRounds);
  }

  /** A holders file with a function for each fault. */
  public String holdersFile() {
    String functions =
        discoveries.stream()
            .map(each -> "\n\n# " + each.rule() + "\n" + each.function())
            .collect(Collectors.joining());
    return heading(use -> Pattern.compile(use).matcher(functions).find()) + functions;
  }
}
