package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.spi.Descriptor;

/**
 * Some releases of a runtime, as in {@code cpython 3.14.0 to 3.14.3 free-threaded}: those that a
 * profile is for, or that have a fault.
 *
 * @param text as it was written
 * @param first the oldest version, as {@link #ordinal} numbers it
 * @param build the words that the implementation's build must have, where {@code default} means
 *     that it is not free-threaded
 */
@API(status = INTERNAL)
public record Audience(String text, String name, long first, long last, List<String> build) {
  private static final String VERSION = "\\d{1,4}\\.\\d{1,3}(?:\\.\\d{1,4})?";
  private static final Pattern LEADING_VERSION = Pattern.compile(VERSION);
  private static final Pattern WHOLE =
      Pattern.compile(
          "(\\S+) +(%1$s)(?: +to +(%1$s))?((?: +(?!to\\b)[a-z]\\S*)*)".formatted(VERSION));
  private static final Pattern WORD = Pattern.compile("[^\\s,]+");
  private static final int LAST_PATCH = 9999;

  static Audience of(ProfileLine line, String text) {
    Matcher parts = WHOLE.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw line.wrong(
          "expected a name, versions, and a build if any, as in"
              + " \"for = cpython 3.14.0 to 3.14.3 free-threaded\"");
    }
    long first = ordinal(parts.group(2), 0);
    long last = ordinal(parts.group(parts.group(3) == null ? 2 : 3), LAST_PATCH);
    if (first > last) {
      throw line.wrong("give the older version first");
    }
    return new Audience(text, parts.group(1), first, last, words(parts.group(4)));
  }

  /** The one release that the implementation is, if its version begins with numbers. */
  public static Optional<Audience> onlyOf(Descriptor implementation) {
    List<String> build = words(implementation.build());
    return versionOf(implementation).stream()
        .mapToObj(version -> new Audience("", implementation.name(), version, version, build))
        .findFirst();
  }

  /** Whether one of these releases, in this build, is among the others. */
  public boolean isAmong(Audience others) {
    return name.equals(others.name)
        && first <= others.last
        && others.first <= last
        && others.build.stream()
            .allMatch(
                word ->
                    word.equals("default")
                        ? !build.contains("free-threaded")
                        : build.contains(word));
  }

  /** The implementation's version, if it begins with numbers. "3.14" is the latest 3.14. */
  static OptionalLong versionOf(Descriptor implementation) {
    Matcher version = LEADING_VERSION.matcher(implementation.version());
    return version.lookingAt()
        ? OptionalLong.of(ordinal(version.group(), LAST_PATCH))
        : OptionalLong.empty();
  }

  private static long ordinal(String version, int absentPatch) {
    String[] parts = version.split("\\.", -1);
    long minor = Long.parseLong(parts[0]) * 1000 + Long.parseLong(parts[1]);
    return minor * (LAST_PATCH + 1) + (parts.length > 2 ? Long.parseLong(parts[2]) : absentPatch);
  }

  private static List<String> words(String build) {
    return WORD.matcher(build).results().map(MatchResult::group).toList();
  }

  boolean hasNameAndBuildOf(Descriptor implementation) {
    return name.equals(implementation.name()) && words(implementation.build()).containsAll(build);
  }

  /** Zero for a version of its own. */
  long distanceTo(long version) {
    return Math.max(0, Math.max(first - version, version - last));
  }
}
