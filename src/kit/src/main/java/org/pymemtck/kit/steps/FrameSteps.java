package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.spi.Frames;
import org.pymemtck.spi.Frames.Load;

/** Running functions, halted between instructions. */
@API(status = INTERNAL)
public final class FrameSteps {
  private final World world;
  private final Map<String, Integer> running = new HashMap<>();

  public FrameSteps(World world) {
    this.world = world;
  }

  /**
   * {@code LOAD_FAST}, {@code LOAD_FAST_BORROW}, {@code POP_TOP}, {@code DELETE_FAST} or {@code
   * RETURN}.
   */
  @ParameterType("LOAD_FAST|LOAD_FAST_BORROW|POP_TOP|DELETE_FAST|RETURN")
  public String instruction(String text) {
    return text;
  }

  /** Thread 0 collects, and 1 to 3 are others. */
  @Given("{name} is a frame on thread {int} with {name} in its local")
  public void enter(String name, int thread, String local) {
    int frame = world.newHandle(name);
    running.put(name, frame);
    world.use(Frames.class).enterFrame(frame, thread, world.slot(local));
  }

  /** The frame's stack holds one value. */
  @When("{name} runs {instruction}")
  public void run(String name, String instruction) {
    int frame = World.earlier(running, name, "start the frame");
    Frames frames = world.use(Frames.class);
    switch (instruction) {
      case "POP_TOP" -> frames.popTop(frame);
      case "DELETE_FAST" -> frames.clearLocal(frame);
      case "RETURN" -> {
        frames.leaveFrame(frame);
        running.remove(name);
      }
      default -> frames.loadLocal(frame, Load.valueOf(instruction));
    }
  }
}
