package org.pymemtck.kit.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** The four invariants that the kit starts from, each with the rules that state its numbers. */
@API(status = INTERNAL)
public enum Invariant {
  SMALL_INTEGERS("Small integers"),
  TUPLE_LISTS("Tuple free lists"),
  DICT_LISTS("Dict free lists"),
  THRESHOLDS("Collector thresholds");

  private final String title;

  Invariant(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The ids of its rules. */
  public List<String> rules() {
    return switch (this) {
      case SMALL_INTEGERS -> List.of("INT-1");
      case TUPLE_LISTS -> List.of("TUP-3", "TUP-4");
      case DICT_LISTS -> List.of("DICT-1", "DICT-4");
      case THRESHOLDS -> List.of("GC-7");
    };
  }

  /** The ids of the scenarios and outlines that measure it with the fewest operations. */
  public List<String> scenarios() {
    return switch (this) {
      case SMALL_INTEGERS -> List.of("INT-1/measured");
      case TUPLE_LISTS -> List.of("TUP-3/outside", "TUP-4/outside");
      case DICT_LISTS -> List.of("DICT-1/outside", "DICT-4/outside");
      case THRESHOLDS -> List.of("GC-7/default", "GC-7/shown");
    };
  }
}
