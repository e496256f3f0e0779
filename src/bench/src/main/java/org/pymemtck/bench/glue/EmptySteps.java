package org.pymemtck.bench.glue;

import io.cucumber.java.en.Given;

/** The yardstick's only step. */
public final class EmptySteps {
  /** Does nothing, so that all the time is Cucumber's. */
  @Given("empty step {int}")
  public void step(int line) {}
}
