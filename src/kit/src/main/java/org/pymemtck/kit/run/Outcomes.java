package org.pymemtck.kit.run;

import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.TestCase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.UnavailableException;
import org.pymemtck.spi.UnsupportedException;

/** Turns what Cucumber saw of each scenario into the kit's statuses. */
final class Outcomes {
  private final ActiveRun run;
  private final List<ScenarioSpec> fed;
  private final Consumer<ScenarioResult> progress;
  private final Map<String, ScenarioResult> results = new HashMap<>();
  private final Set<String> phrases = new HashSet<>();
  private @Nullable RuntimeException fatal;

  private @Nullable ScenarioSpec scenario;
  private Status status = Status.PASSED;
  private @Nullable String message;
  private int stoppedLine;
  private final List<Long> stepMicros = new ArrayList<>();

  Outcomes(ActiveRun run, List<ScenarioSpec> fed, Consumer<ScenarioResult> progress) {
    this.run = run;
    this.fed = fed;
    this.progress = progress;
  }

  void defined(String phrase) {
    phrases.add(phrase);
  }

  void started(TestCase testCase) {
    scenario = fed.get(testCase.getLocation().getLine() - 1);
    status = Status.PASSED;
    message = null;
    stoppedLine = 0;
    stepMicros.clear();
    run.start(scenario);
  }

  void stepFinished(PickleStepTestStep step, Result result) {
    String text = step.getStep().getText();
    if (result.getStatus() != io.cucumber.plugin.event.Status.SKIPPED) {
      stepMicros.add(result.getDuration().toNanos() / 1000);
    }
    if (result.getStatus() == io.cucumber.plugin.event.Status.UNDEFINED) {
      stoppedLine = step.getStep().getLine();
      giveUp(badStep("no step reads \"" + text + "\"." + Spelling.suggest(text, phrases)));
    } else if (result.getError() != null) {
      stoppedLine = step.getStep().getLine();
      classify(result.getError());
    } else if (result.getStatus() == io.cucumber.plugin.event.Status.PASSED) {
      run.spectator().stepPassed(Objects.requireNonNull(scenario), step.getStep().getLine());
    }
  }

  /** A session that breaks as it closes is an error, unless a step had failed already. */
  void hookFinished(Result result) {
    if (result.getError() != null && !status.isFailure()) {
      classify(result.getError());
    }
  }

  void finished(Result result) {
    ScenarioSpec spec = Objects.requireNonNull(scenario);
    if (fatal == null) {
      record(
          result(
              spec,
              run.settingsRead(),
              status.isFailure() ? run.trace().lines() : List.of(),
              result.getDuration().toNanos() / 1000));
    }
  }

  void notApplicable(ScenarioSpec spec, String reason) {
    status = Status.NOT_APPLICABLE;
    message = reason;
    record(result(spec, List.of(), List.of(), 0));
  }

  /** Throws what made the run impossible, if anything did. */
  void requireSound() {
    if (fatal != null) {
      throw fatal;
    }
  }

  ScenarioResult of(ScenarioSpec spec) {
    return Objects.requireNonNull(results.get(spec.id()), () -> spec.place() + " did not run");
  }

  void giveUp(RuntimeException cause) {
    if (fatal == null) {
      fatal = cause;
      run.abandon();
    }
  }

  private void classify(Throwable thrown) {
    message = thrown.getMessage();
    BadInputException misuse = ExceptionUtils.throwableOfType(thrown, BadInputException.class);
    if (thrown instanceof AssertionError) {
      status = Status.FAILED;
    } else if (thrown instanceof RefusedException) {
      status = Status.FAILED;
      message = "expected the operation to be carried out, found it refused: " + message;
    } else if (thrown instanceof UnsupportedException) {
      status = Status.UNSUPPORTED;
    } else if (thrown instanceof NotApplicableException) {
      status = Status.NOT_APPLICABLE;
    } else if (thrown instanceof ImplementationError) {
      status = Status.ERROR;
    } else if (thrown instanceof UnavailableException unavailable) {
      giveUp(unavailable);
    } else if (misuse != null) {
      giveUp(badStep(String.valueOf(misuse.getMessage())));
    } else if (thrown.getClass().getName().startsWith("io.cucumber.")) {
      giveUp(badStep(String.valueOf(message)));
    } else {
      status = Status.ERROR;
      message = "the step could not use what the implementation answered: " + thrown;
    }
  }

  private BadInputException badStep(String cause) {
    return new BadInputException(
        Objects.requireNonNull(scenario).feature() + ":" + stoppedLine + ": " + cause);
  }

  private void record(ScenarioResult result) {
    results.put(result.id(), result);
    progress.accept(result);
  }

  private ScenarioResult result(
      ScenarioSpec spec, List<String> settings, List<String> trace, long micros) {
    return new ScenarioResult(
        spec.id(),
        spec.rule(),
        status,
        status == Status.PASSED ? null : Objects.requireNonNullElse(message, "no reason was given"),
        false,
        spec.name(),
        spec.feature(),
        spec.line(),
        spec.example(),
        spec.steps().stream().map(ScenarioSpec.Step::text).toList(),
        spec.steps().stream().map(ScenarioSpec.Step::line).toList().indexOf(stoppedLine),
        settings,
        trace,
        micros,
        spec.edition(),
        spec.subject(),
        status.isFailure() ? run.script() : "",
        List.copyOf(stepMicros),
        ScenarioResult.Remarks.NONE);
  }
}
