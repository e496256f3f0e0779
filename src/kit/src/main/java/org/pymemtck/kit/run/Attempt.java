package org.pymemtck.kit.run;

import io.cucumber.plugin.event.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Lazily;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.UnavailableException;
import org.pymemtck.spi.UnsupportedException;

/** Turns what Cucumber saw of one scenario into a result with one of the kit's statuses. */
final class Attempt {
  private final ActiveRun run;
  private final ScenarioSpec scenario;
  private final List<Long> stepMicros = new ArrayList<>();
  private Status status = Status.PASSED;
  private @Nullable String message;
  private int stoppedAt = -1;

  Attempt(ActiveRun run) {
    this.run = run;
    this.scenario = run.scenario();
  }

  /** The result of a scenario that is not run. */
  static ScenarioResult notApplicable(ScenarioSpec scenario, String reason) {
    return result(
        scenario, Status.NOT_APPLICABLE, reason, -1, List.of(), List.of(), 0, "", List.of());
  }

  /** Throws if the step shows that the run cannot be made. */
  void stepFinished(Result result) {
    if (stoppedAt >= 0) {
      return;
    }
    int index = stepMicros.size();
    stepMicros.add(micros(result));
    if (result.getStatus() == io.cucumber.plugin.event.Status.PASSED) {
      run.spectator().stepPassed(scenario, scenario.steps().get(index).line());
      return;
    }
    stoppedAt = index;
    if (result.getError() == null) {
      throw badStep("no step reads \"" + scenario.steps().get(index).phrase() + "\"");
    }
    classify(result.getError());
  }

  /** A session that breaks as it closes is an error, unless a step had failed already. */
  void hookFinished(Result result) {
    if (result.getError() != null && !status.isFailure()) {
      classify(result.getError());
    }
  }

  ScenarioResult finished(Result result) {
    run.close();
    return result(
        scenario,
        status,
        status == Status.PASSED ? null : Objects.requireNonNullElse(message, "no reason was given"),
        stoppedAt,
        run.settingsRead(),
        status.isFailure() ? run.trace().lines() : List.of(),
        micros(result),
        status.isFailure() ? run.script() : "",
        List.copyOf(stepMicros));
  }

  private void classify(Throwable thrown) {
    message = thrown.getMessage();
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
    } else {
      requireRunnable(thrown);
      status = Status.ERROR;
      message = "the step could not use what the implementation answered: " + thrown;
    }
  }

  private void requireRunnable(Throwable thrown) {
    InputException misuse = ExceptionUtils.throwableOfType(thrown, InputException.class);
    if (thrown instanceof UnavailableException unavailable) {
      throw unavailable;
    } else if (misuse != null) {
      throw badStep(String.valueOf(misuse.getMessage()));
    } else if (thrown.getClass().getName().startsWith("io.cucumber.")) {
      throw badStep(String.valueOf(thrown.getMessage()));
    }
  }

  private InputException badStep(String cause) {
    int line = stoppedAt < 0 ? scenario.line() : scenario.steps().get(stoppedAt).line();
    return new InputException(scenario.feature() + ":" + line + ": " + cause);
  }

  private static long micros(Result result) {
    return result.getDuration().toNanos() / 1000;
  }

  private static ScenarioResult result(
      ScenarioSpec scenario,
      Status status,
      @Nullable String message,
      int stoppedAt,
      List<String> settings,
      List<String> trace,
      long micros,
      String script,
      List<Long> stepMicros) {
    return new ScenarioResult(
        scenario.id(),
        scenario.rule(),
        status,
        message,
        false,
        scenario.name(),
        scenario.feature(),
        scenario.line(),
        scenario.example(),
        Lazily.mapped(scenario.steps(), ScenarioSpec.Step::text),
        stoppedAt,
        settings,
        trace,
        micros,
        scenario.edition(),
        scenario.subject(),
        script,
        stepMicros,
        status == Status.UNSUPPORTED && message != null
            ? ScenarioResult.Remarks.lacking(Need.in(message).map(Need::capability).orElse(""))
            : ScenarioResult.Remarks.NONE);
  }
}
