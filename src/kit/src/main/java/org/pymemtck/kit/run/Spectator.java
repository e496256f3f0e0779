package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.kit.spec.ScenarioSpec;

/** Follows a run step by step, on the thread that runs it. The site's pictures are taken so. */
@API(status = INTERNAL)
public interface Spectator {
  /** Looks at nothing. */
  Spectator NONE = new Spectator() {};

  /** The running scenario has given a name to a row of slots. */
  default void namedSlots(String name, int first, int count) {}

  /** It has given a name to a stack reference, a frame, a finaliser or a watch. */
  default void namedHandle(String name, int handle) {}

  /** The step on this line of the scenario's file has passed. Its session is still open. */
  default void stepPassed(ScenarioSpec scenario, int line) {}

  /** The running step has worked out a figure from many readings. */
  default void found(String what, String value) {}

  /** A step within a loop has passed, in the loop's first round. */
  default void innerStepPassed(String text) {}
}
