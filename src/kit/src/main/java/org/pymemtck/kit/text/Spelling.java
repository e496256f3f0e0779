package org.pymemtck.kit.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the right name that is nearest to a misspelt one. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** A question to append to an error message, or nothing when there are no names. */
  public static String suggest(String wrong, Collection<String> names) {
    String typed =
        wrong.substring(0, Math.min(wrong.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    return names.stream()
        .min(
            Comparator.comparing(
                (String name) -> distance.apply(typed, name.toLowerCase(Locale.ROOT))))
        .map(nearest -> " Did you mean \"" + nearest + "\"?")
        .orElse("");
  }
}
