package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * Several threads in one interpreter, which share its slots. One performs the kit's operations
 * while the others wait. A session starts on thread 0, and threads 1 to 3 are others.
 */
@API(status = STABLE)
public interface Threads extends Capability {
  /** Sends the operations that follow to this thread, and starts it if it is not running. */
  void switchThread(int thread);

  /** Ends a waiting thread other than 0, and returns once it is gone. */
  void endThread(int thread);
}
