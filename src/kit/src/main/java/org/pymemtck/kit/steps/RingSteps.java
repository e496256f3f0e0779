package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.steps.HeadSteps.link;

import io.cucumber.java.en.Then;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.CollectorHeads.Head;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Session;

/** The rings into which heads are linked. */
@API(status = INTERNAL)
public final class RingSteps {
  private final World world;

  public RingSteps(World world) {
    this.world = world;
  }

  /** Checks the links in both directions. */
  @Then("every generation is a whole ring")
  public void whole() {
    for (int generation = 0; generation < Generations.PERMANENT; generation++) {
      long sentinel = heads().sentinel(generation);
      long at = sentinel;
      Head head = heads().headAt(at);
      int place = 0;
      do {
        String where = "link " + place + " of generation " + generation;
        long next = link(head.next());
        Expect.that(next != 0, where + " to lead on", "a next word of zero");
        Expect.that(
            ++place <= Session.SLOTS,
            "generation " + generation + " to lead back to its sentinel",
            "no end to it");
        head = heads().headAt(next);
        Expect.that(
            link(head.previous()) == at,
            where + " to be linked both ways",
            "a previous word that points elsewhere");
        at = next;
      } while (at != sentinel);
    }
  }

  /** Checks their order too. */
  @Then("generation {int} ends with {names}")
  public void endsWith(int generation, List<String> names) {
    long after = heads().sentinel(generation);
    for (int index = names.size() - 1; index >= 0; index--) {
      long expected = heads().headAddress(world.slot(names.get(index)));
      Expect.that(
          link(heads().headAt(after).previous()) == expected,
          "\"%s\" in place %d from the end of generation %d"
              .formatted(names.get(index), names.size() - index, generation),
          "another head there");
      after = expected;
    }
  }

  private CollectorHeads heads() {
    return world.use(CollectorHeads.class);
  }
}
