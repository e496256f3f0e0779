package org.pymemtck.assurance;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.StepDefinedEvent;
import io.cucumber.plugin.event.TestStepStarted;
import java.util.Set;
import java.util.TreeSet;

/** A Cucumber plugin that notes which phrases exist, and which are used. */
public final class StepUsage implements ConcurrentEventListener {
  static final Set<String> DEFINED = new TreeSet<>();
  static final Set<String> USED = new TreeSet<>();

  @Override
  public void setEventPublisher(EventPublisher events) {
    events.registerHandlerFor(
        StepDefinedEvent.class, event -> DEFINED.add(event.getStepDefinition().getPattern()));
    events.registerHandlerFor(
        TestStepStarted.class,
        event -> {
          if (event.getTestStep() instanceof PickleStepTestStep step) {
            USED.add(String.valueOf(step.getPattern()));
          }
        });
  }
}
