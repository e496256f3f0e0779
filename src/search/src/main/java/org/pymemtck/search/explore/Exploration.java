package org.pymemtck.search.explore;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** Calls what Python modules define, and holds each call to the rules. */
@API(status = INTERNAL)
public final class Exploration {
  /** The name of the holders file that an exploration gives. */
  public static final String FILE = "explored.py";

  static final String PROFILE = "portable";

  private static final Pattern MODULE =
      Pattern.compile("[\\p{L}_][\\p{L}\\d_]*(\\.[\\p{L}_][\\p{L}\\d_]*)*");

  /**
   * How to explore.
   *
   * @param importFolder where modules are looked for first
   * @param fillsTheTime whether random sequences go on once all else is done
   */
  public record Plan(Path importFolder, long seed, Duration time, boolean fillsTheTime, int jobs) {}

  private final Heading heading;
  private final Reach reach = new Reach();
  private final Causes causes = new Causes();
  private final List<String> notices = new ArrayList<>();

  public Exploration(List<String> modules) {
    for (String module : modules) {
      if (!MODULE.matcher(module).matches() || module.endsWith(".py")) {
        throw new InputException(
            "\"" + module + "\" is not a module's name: give it as it stands after \"import\"");
      }
    }
    this.heading = new Heading(modules.stream().distinct().toList());
  }

  /** Explores. {@code pythons} gives the interpreter of the job with each number, from 0. */
  public void run(IntFunction<Implementation> pythons, Plan plan) {
    Clock clock = new Clock(plan.time(), System::nanoTime);
    List<String> facts = new ArrayList<>();
    Profile profile = Profiles.load(PROFILE);
    IntFunction<Crew.Job> hire =
        number -> {
          Implementation python = pythons.apply(number);
          Searcher searcher =
              new Searcher(() -> open(python, profile), heading, plan.importFolder(), facts, clock);
          return new Crew.Job(searcher, new Judge(searcher, causes, heading, plan.importFolder()));
        };
    try (Crew crew = new Crew(plan.jobs(), hire)) {
      Pass pass = new Pass(crew, clock, reach, causes);
      pass.survey();
      requireCallables(pass.named("neighbour"));
      pass.reachAll();
      pass.sweepAll();
      List<Note> starts = pass.starts(heading.modules().contains("builtins"));
      pass.useAll(starts);
      pass.treatAllRoughly();
      pass.chance(starts, plan.seed(), plan.fillsTheTime());
      notice("Some calls were left out, since they hang: ", pass.named("hang"));
      notice("These crashed in a search, and not when tried alone: ", pass.named("lone crash"));
      notice("These modules were not named, so not explored: ", pass.named("neighbour"));
    }
  }

  private static Session open(Implementation python, Profile profile) {
    try (ActiveRun run = ActiveRun.begin(python, profile)) {
      return run.open(Mode.DEFAULT);
    }
  }

  private void requireCallables(Collection<String> neighbours) {
    if (counts().stream().allMatch(each -> each.all() == 0)) {
      throw new InputException(
          String.join(", ", heading.modules())
              + " defines no public function or class of its own"
              + (neighbours.isEmpty() ? "" : ". Name some of " + String.join(", ", neighbours)));
    }
  }

  private void notice(String opening, Collection<String> names) {
    if (!names.isEmpty()) {
      notices.add(opening + String.join(", ", names));
    }
  }

  /** The faults of each cause. Crashes come first, then leaks that grow with the data. */
  public List<List<Discovery>> causes() {
    return causes.ranked();
  }

  /** What the reader should know of, though it is no fault. */
  public List<String> notices() {
    List<String> all = new ArrayList<>(causes.notices());
    all.addAll(notices);
    return all;
  }

  public Reach reach() {
    return reach;
  }

  /** How much of each named module was reached. */
  public List<Reach.Count> counts() {
    return heading.modules().stream().map(reach::of).toList();
  }

  /** A holders file with a function for each fault. */
  public String holdersFile() {
    String functions =
        causes().stream()
            .flatMap(List::stream)
            .map(each -> "\n\n# " + each.rule() + "\n" + each.function())
            .collect(Collectors.joining());
    return heading.neededBy(functions) + functions;
  }
}
