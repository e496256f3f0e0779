package org.pymemtck.report.site.film;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.kit.measure.Invariant;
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

  /** A short program that shows an invariant's number at work. */
  public static Film tour(Invariant invariant, Profile profile) {
    return new Tours(profile).of(invariant);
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
      take.suit(scenario.feature());
      if (index >= 0) {
        take.stepPassed(index, scenario.steps().get(index).phrase());
      }
    }

    @Override
    public void innerStepPassed(String text) {
      take.innerStepPassed(text);
    }

    @Override
    public void found(String what, String value) {
      take.found(what, value);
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
              take.reel.looksAtAddresses(),
              List.of(),
              skipped.isEmpty() ? take.reel.frames() : List.of()));
      take = new Take(profile);
    }

    private String whyNoFilm(ScenarioResult result) {
      if (take.wasTooLarge()) {
        return "too large to draw, with over " + Stage.MOST_BLOCKS + " blocks";
      }
      return result.status() == Status.PASSED
          ? ""
          : Tally.word(result.status()) + ": " + Outline.message(result);
    }
  }
}
