package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Implementation;

/**
 * How many scenarios run at once. Each job has an implementation to itself.
 *
 * @param another starts the implementation of each job after the first. The run closes it.
 */
@API(status = INTERNAL)
public record Jobs(int count, Supplier<Implementation> another) {
  /** One at a time, on the calling thread. */
  public static final Jobs ONE =
      new Jobs(
          1,
          () -> {
            throw new IllegalStateException("one job needs no other implementation");
          });

  /** Each job may be a process. */
  public static final int MOST = 256;

  public Jobs {
    if (count < 1 || count > MOST) {
      throw new InputException("a run takes from 1 to %d jobs, and not %d".formatted(MOST, count));
    }
  }
}
