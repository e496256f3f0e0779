package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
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

  /** {@code takes over} or {@code ends}. */
  @ParameterType("takes over|ends")
  public Boolean takesOverOrEnds(String words) {
    return words.equals("takes over");
  }

  /** Threads are 0 to 3. A scenario starts on 0, which cannot end. */
  @When("thread {int} {takesOverOrEnds}")
  public void turn(int thread, Boolean takesOver) {
    if (takesOver) {
      takeOver(thread);
    } else {
      end(thread);
    }
  }

  private void takeOver(int thread) {
    if (thread < 0 || thread > LAST) {
      throw new InputException("threads are numbered from 0 to " + LAST);
    }
    world.use(Threads.class).switchThread(thread);
    started.add(thread);
    current = thread;
  }

  private void end(int thread) {
    if (thread == 0 || thread == current || !started.remove(thread)) {
      throw new InputException(
          "only a thread from 1 to " + LAST + " that has run and is waiting can end");
    }
    world.use(Threads.class).endThread(thread);
  }
}
