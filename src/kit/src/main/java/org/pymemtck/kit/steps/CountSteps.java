package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.When;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.ReferenceCounts;

/** Changing reference counts directly. */
@API(status = INTERNAL)
public final class CountSteps {
  private final World world;

  public CountSteps(World world) {
    this.world = world;
  }

  /** {@code taken and forgotten}, or {@code dropped that were never taken}. */
  @ParameterType("taken and forgotten|dropped that (?:was|were) never taken")
  public Boolean mishandled(String words) {
    return words.startsWith("taken");
  }

  /** Sets its count. */
  @When("{name} is made immortal")
  public void makeImmortal(String name) {
    counts().makeImmortal(world.slot(name));
  }

  /** Leaks references, or drops too many if the count stands still. */
  @When("{amount} reference(s) to {name} is/are {mishandled}")
  public void mishandle(Amount times, String name, Boolean taken) {
    if (taken) {
      counts().incref(world.slot(name), times.count());
    } else {
      world.assertThat(List.of(name)).haveStillCounts(true);
      counts().decref(world.slot(name), times.count());
    }
  }

  private ReferenceCounts counts() {
    return world.use(ReferenceCounts.class);
  }
}
