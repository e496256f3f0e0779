package org.pymemtck.kit.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apiguardian.api.API;

/** Finds the right name that is nearest to a misspelt one. */
@API(status = INTERNAL)
public final class Spelling {
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** A question to append to an error message, or nothing when there are no names. */
  public static String suggest(String wrong, Collection<String> names) {
    String typed =
        wrong.substring(0, Math.min(wrong.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      // With a bound, most of some thousands of names are dismissed after a few letters.
      int distance = new LevenshteinDistance(least).apply(typed, name.toLowerCase(Locale.ROOT));
      if (distance >= 0 && distance < least) {
        nearest = name;
        least = distance;
      }
    }
    return nearest == null ? "" : " Did you mean \"" + nearest + "\"?";
  }
}
