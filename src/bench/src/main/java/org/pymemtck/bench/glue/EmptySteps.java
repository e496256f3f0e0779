package org.pymemtck.bench.glue;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.en.Given;
import org.apiguardian.api.API;

/** The yardstick's only step. */
@API(status = INTERNAL)
public final class EmptySteps {
  /** Does nothing, so that all the time is Cucumber's. */
  @Given("empty step {int}")
  public void step(int line) {}
}
