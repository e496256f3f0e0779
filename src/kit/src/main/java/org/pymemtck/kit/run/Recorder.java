package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import org.apiguardian.api.API;

/** The Cucumber plugin that passes what happens to the thread's {@link Outcomes}. */
@API(status = INTERNAL)
public final class Recorder implements ConcurrentEventListener {
  /** With several jobs, Cucumber makes its plugins on a thread of its own. */
  static final ThreadLocal<Outcomes> OUTCOMES = new InheritableThreadLocal<>();

  @Override
  public void setEventPublisher(EventPublisher events) {
    Outcomes outcomes = OUTCOMES.get();
    events.registerHandlerFor(TestCaseStarted.class, outcomes::started);
    events.registerHandlerFor(TestStepFinished.class, outcomes::stepFinished);
    events.registerHandlerFor(TestCaseFinished.class, outcomes::finished);
  }
}
