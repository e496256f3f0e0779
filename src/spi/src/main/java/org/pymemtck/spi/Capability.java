package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/** A small group of operations. An implementation offers those that it can truly perform. */
@API(status = STABLE)
public interface Capability {
  /** Every capability of this release. No two of their methods share a name. */
  List<Class<? extends Capability>> ALL =
      List.of(
          Identity.class,
          Scalars.class,
          Containers.class,
          Dicts.class,
          Wrappers.class,
          Liveness.class,
          Finalisers.class,
          Collector.class,
          ReferenceCounts.class,
          Allocator.class,
          Layout.class,
          FreeLists.class,
          KeysTables.class,
          Tracking.class,
          Generations.class,
          CollectorHooks.class,
          CollectorHeads.class,
          Interpreters.class,
          Lifecycle.class,
          StackRefs.class,
          Frames.class,
          StackRefDebugging.class,
          PythonSource.class,
          WeakReferences.class,
          FinaliserDeeds.class,
          Workloads.class,
          Definitions.class,
          Threads.class,
          FrameLifetimes.class,
          AllocationFailures.class);
}
