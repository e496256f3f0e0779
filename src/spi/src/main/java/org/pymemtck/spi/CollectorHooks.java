package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/** The collector's callbacks and its garbage list. */
@API(status = STABLE)
public interface CollectorHooks extends Capability {
  /** When a callback is called. */
  enum Phase {
    START,
    STOP
  }

  /** What a callback was told. */
  record Callback(Phase phase, int generation, long collected) {}

  /** Registers a callback that logs its calls. From here on, free lists may be disturbed. */
  void addCallback();

  /** The calls that were logged, in order. */
  List<Callback> callbackLog();

  /** Sets or clears the save-all debug flag. */
  void setSaveAll(boolean enabled);

  /** Moves the garbage list's objects into the slots from {@code slot} on, and says how many. */
  int takeGarbage(int slot);
}
