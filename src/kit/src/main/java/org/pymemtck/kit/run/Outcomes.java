package org.pymemtck.kit.run;

import static java.util.Objects.requireNonNull;

import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.run.feed.ScenarioFeed;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.UnavailableException;

/**
 * Gathers the results of a run. Cucumber tells it of one event at a time, on the thread that runs
 * the scenario.
 */
final class Outcomes {
  private final Crew crew;
  private final Profile profile;
  private final Spectator spectator;
  private final Consumer<ScenarioResult> progress;
  private final Map<Thread, Attempt> attempts = new HashMap<>();
  private final Map<String, ScenarioResult> results = new HashMap<>();
  private @Nullable RuntimeException fatal;

  Outcomes(Crew crew, Profile profile, Spectator spectator, Consumer<ScenarioResult> progress) {
    this.crew = crew;
    this.profile = profile;
    this.spectator = spectator;
    this.progress = progress;
  }

  void started(TestCaseStarted event) {
    ScenarioSpec scenario = ScenarioFeed.scenarioOf(event.getTestCase());
    attempts.put(
        Thread.currentThread(),
        new Attempt(new ActiveRun(crew::mine, profile, spectator, scenario)));
  }

  void stepFinished(TestStepFinished event) {
    Attempt attempt = requireNonNull(attempts.get(Thread.currentThread()));
    try {
      if (event.getTestStep() instanceof PickleStepTestStep) {
        attempt.stepFinished(event.getResult());
      } else {
        attempt.hookFinished(event.getResult());
      }
    } catch (InputException | UnavailableException e) {
      giveUp(e);
    }
  }

  void finished(TestCaseFinished event) {
    Map<String, String> found = ActiveRun.current().found();
    ScenarioResult result =
        requireNonNull(attempts.remove(Thread.currentThread())).finished(event.getResult());
    record(result.marked(result.known(), result.remarks().finding(found)));
  }

  synchronized void record(ScenarioResult result) {
    if (fatal == null) {
      results.put(result.id(), result);
      progress.accept(result);
    }
  }

  synchronized void giveUp(RuntimeException cause) {
    if (fatal == null) {
      fatal = cause;
      crew.dismiss();
    }
  }

  /** The results in this order. Throws what made the run impossible, if anything did. */
  synchronized List<ScenarioResult> of(List<ScenarioSpec> scenarios) {
    if (fatal != null) {
      throw fatal;
    }
    return scenarios.stream()
        .map(each -> requireNonNull(results.get(each.id()), () -> each.place() + " did not run"))
        .toList();
  }
}
