package org.pymemtck.search.explore;

import java.util.HashSet;
import java.util.Set;

/** Tells a new fault from another sign of one that has been reported. */
final class Causes {
  private final Set<String> reported = new HashSet<>();
  private final Set<String> faultyMakers = new HashSet<>();

  /** Whether no earlier verdict explains this one. It is then remembered. */
  boolean isNew(Judge.Verdict verdict) {
    String cause = verdict.fault().cause();
    Program program = verdict.program();
    boolean firstOfItsMaker = faultyMakers.add(program.firstCalled());
    if (cause.endsWith("does not track it")) {
      // Every field of a type that is not tracked is lost, for one reason.
      return reported.add(cause.replaceFirst(" through [^,]*", ""));
    }
    if (cause.contains(" the object through ") || cause.contains(" of the type ")) {
      return reported.add(cause);
    }
    // Almost any fault of a type also spoils a cycle through it, or a collection beside it.
    boolean mayFollow =
        Set.of("HOLD-1", "HOLD-5").contains(verdict.check().rule()) && !verdict.fault().isCrash();
    return mayFollow
        ? firstOfItsMaker
        : reported.add(cause + program.firstCalled() + program.lastCalled());
  }
}
