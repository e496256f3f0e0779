package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * A session for which each answer costs a round trip. It is internal: the kit's own sessions over
 * the protocol implement it, and an implementation has no need to.
 */
@API(status = STABLE)
public interface SendsAhead {
  /**
   * Runs {@code calls} without waiting for answers. Meanwhile operations return zero, false or
   * null, and throw nothing.
   *
   * @return for each operation in order, what returns its answer or throws as it would have
   */
  List<Supplier<Object>> sendAhead(Runnable calls);
}
