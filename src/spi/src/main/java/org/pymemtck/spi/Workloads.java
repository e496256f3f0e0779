package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** What it takes to see whether a collector keeps pace with a program. */
@API(status = STABLE)
public interface Workloads extends Capability {
  /**
   * Makes {@code count} cycles into the slots from {@code slot} on, as {@link Containers#create}
   * makes containers. Each is a container that holds itself and, once, the object of {@code item}.
   * A tuple holds itself through a list, and a dict uses two string keys.
   */
  void createCycles(int slot, int count, Containers.Kind kind, int item);

  /**
   * How many objects collections have taken in, each counted once for every collection. The kit
   * only compares two readings. From the first on, free lists and counts may be disturbed.
   */
  long objectsExamined();
}
