package org.pymemtck.search.diff;

import java.util.List;
import org.pymemtck.kit.profile.Profile;

/**
 * A kind of operation or observation. Programs use it only where the profile promises its rules.
 */
enum RuleGroup {
  OBJECTS,
  DICTS,
  SINGLETONS("SGL-1"),
  EMPTY_CONTAINERS("SGL-2", "SGL-3"),
  INTEGER_CACHE("INT-1"),
  CHARACTER_CACHE("STR-1"),
  FULL_COLLECTIONS("GC-11"),
  WATCHES("GC-11"),
  REFERENCE_COUNTS("IMM-3"),
  IMMORTALITY("IMM-1"),
  COLLECTOR_CONTROL("GC-13"),
  FINALISERS("IMM-3", "GC-15"),
  WEAK_REFERENCES("IMM-3", "WEAK-1", "WEAK-2", "WEAK-3", "WEAK-4"),
  RAISING_CALLBACKS("GC-24"),
  RAISING_FINALISERS("GC-24"),
  WEAK_REFERENCES_FROM_FINALISERS("WEAK-4"),
  EXPLORING_FINALISERS("GC-25"),
  TRACKING("TUP-10/in-one-go", "TUP-11", "GC-10"),
  UNREACHABLE_TOTALS("TUP-10/in-one-go", "GC-10", "GC-16"),
  GENERATIONS("GC-9", "GC-10", "GC-22"),
  GENERATION_COUNTS("GC-8", "GC-9", "GC-18"),
  FREE_LISTS("TUP-3", "TUP-4", "DICT-1", "DICT-4", "GC-19"),
  REUSE("TUP-5", "DICT-2", "GC-19"),
  FAILING_ALLOCATIONS(
      "MEM-2", "MEM-3/tuple-served", "MEM-4", "TUP-3", "TUP-4", "DICT-1", "DICT-4", "GC-19"),
  KEYS_TABLES("DICT-5"),
  STACK_REFERENCES("REF-1", "REF-3", "REF-4", "REF-6", "REF-8", "REF-9", "REF-10"),
  BORROWED_OBJECTS("REF-5"),
  INCREMENTS("REF-11/increment");

  @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
  private final List<String> rules;

  RuleGroup(String... rules) {
    this.rules = List.of(rules);
  }

  boolean isPromisedBy(Profile profile) {
    return rules.stream().allMatch(profile::applies);
  }

  /** Whether it shows the same only if no collection starts by itself. */
  boolean needsCollectorControl() {
    return switch (this) {
      case FINALISERS,
          WEAK_REFERENCES,
          TRACKING,
          UNREACHABLE_TOTALS,
          GENERATIONS,
          GENERATION_COUNTS,
          FREE_LISTS,
          REUSE,
          FAILING_ALLOCATIONS,
          REFERENCE_COUNTS ->
          true;
      default -> false;
    };
  }
}
