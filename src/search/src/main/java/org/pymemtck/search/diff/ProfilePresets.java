package org.pymemtck.search.diff;

import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Session;

/** Picks the design of the reference that a profile describes. The reference itself reads none. */
final class ProfilePresets {
  private static final String CACHE = "largest cached integer";
  private static final String DEPTH = "tuple list depth";
  private static final int LARGEST_CACHE = 100_000;

  private ProfilePresets() {}

  static Implementation referenceFor(Profile profile) {
    String preset =
        profile.lineage().stream()
            .filter(ReferenceImplementation.presets()::contains)
            .findFirst()
            .orElse(Profiles.DOCUMENTED);
    Profile bundled = Profiles.load(preset);
    for (Results.Setting setting : profile.settings()) {
      // Programs set thresholds of their own.
      boolean adjustable =
          setting.name().equals(CACHE)
              || setting.name().equals(DEPTH)
              || setting.name().endsWith(" threshold");
      if (!adjustable && !setting.value().equals(bundled.setting(setting.name()).value())) {
        throw new InputException(
            "diff cannot use this profile: the reference's preset %s has no way to make \"%s\" %s"
                .formatted(preset, setting.name(), setting.value()));
      }
    }
    if (profile.limit(CACHE) > LARGEST_CACHE || profile.limit(DEPTH) > Session.SLOTS) {
      throw new InputException(
          "diff cannot use this profile: its integer cache or tuple lists are too large for the"
              + " reference");
    }
    return new ReferenceImplementation(
        Presets.named(preset)
            .withLargestCachedInteger((int) profile.limit(CACHE))
            .withTupleListDepth((int) profile.limit(DEPTH)));
  }
}
