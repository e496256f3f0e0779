package org.pymemtck.search.diff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** The rules that programs cannot break, since they have no operation for them. */
@API(status = INTERNAL)
public final class Reach {
  /** Something that programs lack, and the rules that need it. */
  public record Gap(String missing, List<String> rules) {
    private Gap(String missing, String... rules) {
      this(missing, List.of(rules));
    }
  }

  /** Every gap. */
  public static final List<Gap> GAPS =
      List.of(
          new Gap("Layouts and block counts", "INT-2", "INT-3", "TUP-1", "TUP-7"),
          new Gap("Operations that are refused or unsafe", "IMM-2", "TUP-2", "REF-7"),
          new Gap(
              "Interpreters, threads and finalisation",
              "RUN-1",
              "RUN-2",
              "RUN-3",
              "RUN-4",
              "RUN-5"),
          new Gap(
              "Split dicts, deep nests, other ways to make a container",
              "DICT-9",
              "DICT-11",
              "GC-20"),
          new Gap("Failing one allocation among several", "MEM-1"),
          new Gap("Classes, functions and modules", "IMM-4"),
          new Gap("Heads and rings", "DICT-10", "GC-1", "GC-2", "GC-3", "GC-4", "GC-5", "GC-6"),
          new Gap(
              "Default thresholds, automatic full collections, long workloads",
              "GC-7",
              "GC-18",
              "GC-26",
              "GC-27"),
          new Gap(
              "Freezing, nested collections, the collector's callbacks, the garbage list",
              "GC-12",
              "GC-14",
              "GC-16",
              "GC-17"),
          new Gap(
              "Constants, frames, the free-threaded and debug modes",
              "REF-2",
              "REF-12",
              "REF-13",
              "REF-14",
              "REF-15",
              "REF-16",
              "REF-17",
              "REF-18"),
          new Gap("Python source", "HOLD-1", "HOLD-2", "HOLD-3", "HOLD-4", "HOLD-5"));

  private Reach() {}

  /** Whether programs have the operations that a rule is about. */
  public static boolean includes(String rule) {
    return GAPS.stream().noneMatch(gap -> gap.rules().contains(rule));
  }
}
