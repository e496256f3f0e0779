package org.pymemtck.search.explore;

import java.util.Set;
import org.pymemtck.kit.trial.Fault;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.search.explore.Discovery.Rank;

/**
 * A check that a program fails.
 *
 * @param field of the class that is blamed, through which a cycle is lost, or empty
 * @param name of the function in the fault's script and message
 */
record Verdict(
    Check check,
    String blamed,
    String field,
    String name,
    Program program,
    String function,
    Fault fault) {

  /** Few programs close a cycle through an instance of a subclass of these. */
  private static final Set<String> ATOMS = Set.of("str", "bytes", "bytearray", "int", "float");

  boolean corrupts() {
    return fault.isCrash() || fault.cause().matches(".* of (the object|None) fell");
  }

  Rank rank() {
    if (corrupts()) {
      return Rank.CRASH;
    }
    return check == Check.CYCLE && ATOMS.contains(program.annotation()) ? Rank.OTHER : check.rank;
  }

  /** What the search saw, and the check does not say. */
  private String hint() {
    if (check == Check.OWN_CYCLE) {
      return "\nA " + blamed + " that refers to itself is never freed. Its type may lack tp_clear.";
    }
    return check == Check.FELL && fault.isCrash()
        ? "\nIt drops a reference that it does not own."
        : "";
  }

  Discovery discovery() {
    String variation = check == Check.CLEARED_BY ? "left as garbage" : check.variation();
    return new Discovery(
        check.rule
            + "/explored."
            + name
            + (variation.equals(HolderTrial.AS_WRITTEN) ? "" : "/" + variation.replace(' ', '-')),
        check.rule,
        name,
        blamed,
        rank(),
        fault.message() + hint(),
        function,
        fault.script(),
        check.isRough() || check == Check.MALLOC);
  }
}
