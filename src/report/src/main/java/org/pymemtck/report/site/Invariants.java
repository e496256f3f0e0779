package org.pymemtck.report.site;

import java.util.List;
import java.util.function.Function;
import org.pymemtck.kit.profile.Profile;

/** The numbers of the documented design, each beside that of a shipping CPython. */
final class Invariants {
  /**
   * One number.
   *
   * @param link the rule that states it, or empty if no run has that
   * @param shipping the figure of the other profile, or empty if it is the same
   */
  record Invariant(String figure, String meaning, String rule, String link, String shipping) {}

  private final Profile documented;
  private final Profile shipping;
  private final Contents contents;

  Invariants(Profile documented, Profile shipping, Contents contents) {
    this.documented = documented;
    this.shipping = shipping;
    this.contents = contents;
  }

  List<Invariant> all() {
    return List.of(
        invariant(
            "INT-1",
            profile -> Long.toString(largestInteger(profile) - smallestInteger(profile) + 1),
            "small integers, %d to %d, are made once and shared"
                .formatted(smallestInteger(documented), largestInteger(documented))),
        invariant(
            "TUP-4",
            profile -> limits(profile, "tuple list depth"),
            "dead tuples of each size up to %d are kept for reuse"
                .formatted(documented.limit("largest recycled tuple"))),
        invariant(
            "DICT-1",
            profile -> limits(profile, "dict list depth", "keys list depth"),
            "dead dicts, and keys tables of 8 slots with string keys, are kept for reuse"),
        invariant(
            "GC-7",
            profile ->
                limits(
                    profile,
                    "generation 0 threshold",
                    "generation 1 threshold",
                    "generation 2 threshold"),
            "are the thresholds of the collector's three generations"));
  }

  private Invariant invariant(String rule, Function<Profile, String> figure, String meaning) {
    String ours = figure.apply(documented);
    String theirs = figure.apply(shipping);
    return new Invariant(
        ours, meaning, rule, contents.linkTo(rule), theirs.equals(ours) ? "" : theirs);
  }

  private static String limits(Profile profile, String... names) {
    return String.join(
        "/", List.of(names).stream().map(name -> profile.setting(name).value()).toList());
  }

  private static long smallestInteger(Profile profile) {
    return profile.limit("smallest cached integer");
  }

  private static long largestInteger(Profile profile) {
    return profile.limit("largest cached integer");
  }
}
