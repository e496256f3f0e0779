package org.pymemtck.kit.results;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.Folders;

/** The profile files that ship with the kit. Only a run under one of them can be conformant. */
@API(status = INTERNAL)
public final class BundledProfiles {
  /** The profile whose values stand in the features. */
  public static final String DOCUMENTED = "documented";

  private static final String SUFFIX = ".profile";

  /** The text of each by its name: {@link #DOCUMENTED} first, then in alphabetical order. */
  public static final Map<String, String> TEXTS = textsIn("org/pymemtck/profiles/");

  private BundledProfiles() {}

  /** The same for another folder of the class path. */
  public static Map<String, String> textsIn(String folder) {
    Map<String, String> texts =
        new TreeMap<>(
            Comparator.comparing((String name) -> !name.equals(DOCUMENTED))
                .thenComparing(Comparator.naturalOrder()));
    Folders.bundled(folder, SUFFIX)
        .forEach((file, text) -> texts.put(file.replace(SUFFIX, ""), text));
    return Collections.unmodifiableMap(texts);
  }
}
