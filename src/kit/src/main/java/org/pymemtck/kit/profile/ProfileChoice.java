package org.pymemtck.kit.profile;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.spi.Descriptor;

/**
 * The bundled profile for what an implementation says it is.
 *
 * @param exact false where this is only the nearest one
 */
public record ProfileChoice(String profile, boolean exact) {
  private static final Pattern VERSION =
      Pattern.compile("(\\d{1,4})\\.(\\d{1,3})(?:\\.(\\d{1,4}))?");
  private static final int OLDEST_MINOR = 11;
  private static final int NEWEST_MINOR = 15;

  /** None unless it is CPython or a preset of the reference. */
  public static Optional<ProfileChoice> of(Descriptor implementation) {
    if (implementation.name().equals("reference")
        && Profiles.BUNDLED.contains(implementation.build())) {
      return Optional.of(new ProfileChoice(implementation.build(), true));
    }
    Matcher version = VERSION.matcher(implementation.version());
    if (!implementation.name().equals("cpython") || !version.lookingAt()) {
      return Optional.empty();
    }
    // Counted from 3.0, so that another major version is far older or far newer.
    int minor =
        (Integer.parseInt(version.group(1)) - 3) * 1000 + Integer.parseInt(version.group(2));
    if (implementation.build().contains("free-threaded")) {
      return Optional.of(new ProfileChoice("cpython-3.14t", minor == 14));
    }
    if (minor == 14 && version.group(3) != null && Integer.parseInt(version.group(3)) < 5) {
      return Optional.of(new ProfileChoice("cpython-3.14-incremental", true));
    }
    int nearest = Math.max(OLDEST_MINOR, Math.min(NEWEST_MINOR, minor));
    return Optional.of(new ProfileChoice("cpython-3." + nearest, nearest == minor));
  }
}
