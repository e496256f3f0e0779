package org.pymemtck.kit.run;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.StepDefinedEvent;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;

/** The Cucumber plugin that passes what happens to the thread's {@link Outcomes}. */
public final class Recorder implements ConcurrentEventListener {
  static final ThreadLocal<Outcomes> OUTCOMES = new ThreadLocal<>();

  @Override
  public void setEventPublisher(EventPublisher events) {
    Outcomes outcomes = OUTCOMES.get();
    events.registerHandlerFor(
        StepDefinedEvent.class, event -> outcomes.defined(event.getStepDefinition().getPattern()));
    events.registerHandlerFor(
        TestCaseStarted.class, event -> outcomes.started(event.getTestCase()));
    events.registerHandlerFor(
        TestStepFinished.class,
        event -> {
          if (event.getTestStep() instanceof PickleStepTestStep step) {
            outcomes.stepFinished(step, event.getResult());
          } else {
            outcomes.hookFinished(event.getResult());
          }
        });
    events.registerHandlerFor(
        TestCaseFinished.class, event -> outcomes.finished(event.getResult()));
  }
}
