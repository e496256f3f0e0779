package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.en.When;
import java.util.HashSet;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Threads;

/** Threads that take turns. */
@API(status = INTERNAL)
public final class ThreadSteps {
  private static final int LAST = 3;

  private final World world;
  private final Set<Integer> started = new HashSet<>();
  private int current;

  public ThreadSteps(World world) {
    this.world = world;
  }

  /** Performs the steps that follow on a thread from 0 to 3. A scenario starts on thread 0. */
  @When("thread {int} takes over")
  public void takeOver(int thread) {
    if (thread < 0 || thread > LAST) {
      throw new InputException("threads are numbered from 0 to " + LAST);
    }
    world.use(Threads.class).switchThread(thread);
    started.add(thread);
    current = thread;
  }

  /** Ends a thread other than 0, which has taken over earlier and is waiting now. */
  @When("thread {int} ends")
  public void end(int thread) {
    if (thread == 0 || thread == current || !started.remove(thread)) {
      throw new InputException(
          "only a thread from 1 to " + LAST + " that has run and is waiting can end");
    }
    world.use(Threads.class).endThread(thread);
  }
}
