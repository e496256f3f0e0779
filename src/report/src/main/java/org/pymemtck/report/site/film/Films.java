package org.pymemtck.report.site.film;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.kit.run.Spectator;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.report.Outline;
import org.pymemtck.report.Tally;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** Runs scenarios on the reference, and keeps a picture of its memory after each step. */
@API(status = INTERNAL)
public final class Films {
  private Films() {}

  /** Whether the reference can run a scenario, and quickly. */
  public static boolean canShow(ScenarioSpec scenario) {
    return !scenario.needsPython() && !scenario.thorough();
  }

  /** A film of each scenario by id, on the preset that has the name of this bundled profile. */
  public static Map<String, Film> of(List<ScenarioSpec> scenarios, Profile profile) {
    Camera camera = new Camera(profile);
    Runner.watch(camera, profile, scenarios, camera, camera::finished);
    return camera.films;
  }

  private static final class Camera implements Implementation, Spectator {
    private final Profile profile;
    private final Map<String, Film> films = new HashMap<>();
    private Take take;

    Camera(Profile profile) {
      this.profile = profile;
      take = new Take(profile);
    }

    @Override
    public Descriptor describe() {
      return ReferenceImplementation.preset(profile.name()).describe();
    }

    @Override
    public Session open(Mode mode) {
      return take.open(mode);
    }

    @Override
    public void namedSlots(String name, int first, int count) {
      take.names.nameSlots(name, first, count);
    }

    @Override
    public void namedHandle(String name, int handle) {
      take.names.nameHandle(name, handle);
    }

    @Override
    public void stepPassed(ScenarioSpec scenario, int line) {
      int index = scenario.steps().stream().map(ScenarioSpec.Step::line).toList().indexOf(line);
      if (scenario.feature().matches("features/(dicts|memory)/.*")) {
        take.cast.admitTables();
      }
      if (index >= 0) {
        take.stepPassed(index);
      }
    }

    @Override
    public void innerStepPassed(String text) {
      take.innerStepPassed(text);
    }

    void finished(ScenarioResult result) {
      Map<String, String> values = new LinkedHashMap<>();
      result.settings().forEach(name -> values.put(name, profile.setting(name).value()));
      String skipped = whyNoFilm(result);
      films.put(
          result.id(),
          new Film(
              skipped,
              values,
              take.attention.looksAtAddresses(),
              skipped.isEmpty() ? frames(take) : List.of()));
      take = new Take(profile);
    }

    private String whyNoFilm(ScenarioResult result) {
      if (take.wasTooLarge()) {
        return "too large to draw, with over " + Take.MOST_BLOCKS + " blocks";
      }
      return result.status() == Status.PASSED
          ? ""
          : Tally.word(result.status()) + ": " + Outline.message(result);
    }
  }

  /** Leaves out what the scenario never looks at, and what each step leaves as it was. */
  private static List<Film.Frame> frames(Take take) {
    Set<String> wanted =
        take.stills().stream()
            .flatMap(still -> still.shapes().stream())
            .filter(take.attention::isWorthShowing)
            .map(Shape::key)
            .collect(toSet());
    List<Film.Frame> frames = new ArrayList<>();
    Map<String, Shape> before = Map.of();
    for (Take.Still still : take.stills()) {
      Map<String, Shape> earlier = before;
      Map<String, Shape> now = new LinkedHashMap<>();
      still.shapes().stream()
          .filter(shape -> wanted.contains(shape.key()))
          .forEach(shape -> now.put(shape.key(), shape));
      frames.add(
          new Film.Frame(
              still.step(),
              still.row(),
              still.during(),
              now.values().stream().filter(each -> !each.equals(earlier.get(each.key()))).toList(),
              earlier.keySet().stream().filter(key -> !now.containsKey(key)).toList(),
              still.read().stream().filter(wanted::contains).toList()));
      before = now;
    }
    return frames;
  }
}
