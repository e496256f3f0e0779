package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.spec.Specification;

/** The holders files that a profile or a baseline may name, and that a run has not loaded. */
@API(status = INTERNAL)
public final class AbsentHolders {
  private static final Pattern FILE = Pattern.compile("(?:/|^(?=\\w+\\.))([^/.]+)\\.");

  private final Specification specification;
  private final Set<String> loaded = new HashSet<>();

  /** Reads the catalogue only when it meets a holder's id. */
  public AbsentHolders(Specification specification) {
    this.specification = specification;
  }

  /**
   * Whether the id is a holder's, such as {@code mine.boxed} or {@code HOLD-1/mine.boxed}, from
   * such a file.
   */
  public boolean hasFileOf(String id) {
    Matcher file = FILE.matcher(id);
    if (!file.find()) {
      return false;
    }
    if (loaded.isEmpty()) {
      specification.holders().all().stream()
          .map(holder -> holder.id().substring(0, holder.id().indexOf('.')))
          .forEach(name -> loaded.add(name.toLowerCase(Locale.ROOT)));
    }
    return !loaded.contains(file.group(1).toLowerCase(Locale.ROOT));
  }
}
