package org.pymemtck.kit.trial;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.NotApplicableException;
import org.pymemtck.kit.trial.Observation.Round;
import org.pymemtck.kit.trial.TestRecord.Crash;
import org.pymemtck.kit.trial.TestRecord.Growth;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.UnsupportedException;

/** HOLD-3, HOLD-7, MEM-1 and MEM-2 on one of the user's pytest tests. */
@API(status = INTERNAL)
public final class TestTrial {
  /** How the reason begins where no allocation of a test can be failed. */
  static final String ALLOCATES_NOTHING = "the test makes no allocation in ";

  private static final String C_ALLOCATOR = "malloc";
  private static final int MOST_SHOWN = 4;

  /**
   * A test is steady if {@code screen} runs leave nothing. A cache is waited for through {@code
   * cache} runs, or so many seconds or mebibytes. About {@code points} allocations are failed.
   */
  private static final Map<String, Integer> BOUNDS =
      Map.of("screen", 12, "cache", 10_500, "seconds", 120, "mebibytes", 512, "points", 64);

  private final PythonSource source;
  private final Holder test;

  public TestTrial(PythonSource source, Holder test) {
    this.source = source;
    this.test = test;
  }

  /** The objects, blocks and references that every round of runs adds to. */
  public Optional<Fault> leaks() {
    return growth(observe("growth"), false);
  }

  /** The same for the C allocator. */
  public Optional<Fault> leaksOfCAllocator() {
    TestRecord seen = observe("growth");
    if (seen.crashes().isEmpty() && !seen.seesMalloc()) {
      throw new UnsupportedException(
          "malloc cannot be watched: a preloaded library has replaced it");
    }
    return growth(seen, true);
  }

  private static Optional<Fault> growth(TestRecord seen, boolean ofCAllocator) {
    List<Growth> growths =
        steady(seen).filter(each -> each.gauge().equals(C_ALLOCATOR) == ofCAllocator).toList();
    Optional<Fault> fault =
        fault(
            seen.crashes(),
            growths.stream()
                .filter(each -> !each.unfinished() && !isOwn(each))
                .map(TestWording::of));
    if (fault.isEmpty() && !growths.isEmpty()) {
      Growth first = growths.get(0);
      throw new UnsupportedException(
          isOwn(first)
              ? "the test keeps more with each run, which would hide a leak: it fills "
                  + first.keeper()
              : "the test is too slow to tell a leak from a cache: " + TestWording.of(first));
    }
    return fault;
  }

  /** The failed allocations that end in a crash, or in an error that has lost its cause. */
  public Optional<Fault> shortageOutcomes() {
    TestRecord seen = observe("shortage");
    return afterShortage(seen, fault(seen.crashes(), seen.mishaps().stream().map(TestWording::of)));
  }

  /** What failed allocations lose. A crash that one of them causes is the other rule's. */
  public Optional<Fault> shortageRemains() {
    TestRecord seen = observe("shortage");
    List<Crash> unprovoked =
        seen.crashes().stream().filter(each -> each.failed().isEmpty()).toList();
    return afterShortage(seen, fault(unprovoked, steady(seen).map(TestWording::of)));
  }

  private static Optional<Fault> afterShortage(TestRecord seen, Optional<Fault> fault) {
    if (fault.isPresent() || seen.refused()) {
      return fault;
    }
    if (seen.cutShort() || !seen.crashes().isEmpty()) {
      throw new UnsupportedException("the test's allocations cannot be failed without a crash");
    }
    throw new NotApplicableException(
        ALLOCATES_NOTHING
            + (seen.extensions().isEmpty()
                ? "any extension"
                : String.join(", ", seen.extensions())));
  }

  private static Stream<Growth> steady(TestRecord seen) {
    return seen.growths().stream().filter(each -> Round.allMoveOneWay(each.rounds()));
  }

  private static boolean isOwn(Growth growth) {
    return growth.gauge().equals("own");
  }

  private static Optional<Fault> fault(List<Crash> crashes, Stream<String> others) {
    String message =
        Stream.concat(crashes.stream().map(TestWording::of), others.limit(MOST_SHOWN))
            .distinct()
            .collect(joining("\n\n"));
    String cause = crashes.isEmpty() ? message.lines().findFirst().orElse("") : Fault.CRASH;
    return message.isEmpty() ? Optional.empty() : Optional.of(new Fault(message, cause, ""));
  }

  private TestRecord observe(String experiment) {
    Map<String, Object> request =
        Map.of(
            "paths",
            test.library().testPaths(),
            "test",
            test.definition(),
            "experiment",
            experiment,
            "bounds",
            BOUNDS);
    TestRecord seen;
    try {
      seen = new Dispatcher(source).askOfTests(request);
    } catch (ImplementationError stop) {
      String message = String.valueOf(stop.getMessage());
      if (!HolderTrial.isHang(message)) {
        throw stop;
      }
      throw new ImplementationError(
          "the test hangs, or one run of it needs a longer --timeout\n  "
              + message.lines().findFirst().orElse(""));
    }
    if (!seen.refusal().isEmpty()) {
      throw new ImplementationError(seen.refusal());
    }
    if (seen.stopped() != null && seen.crashes().isEmpty()) {
      throw new UnsupportedException(TestWording.of(seen.stopped()));
    }
    return seen;
  }
}
