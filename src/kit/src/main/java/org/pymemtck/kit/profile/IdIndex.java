package org.pymemtck.kit.profile;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;

/** The ids that a profile or a baseline may name. */
public final class IdIndex {
  private static final Pattern HOLDER = Pattern.compile("HOLD-\\d+/([^/]+)\\.");

  private final Set<String> ids = new HashSet<>();
  private final Set<String> holderFiles = new HashSet<>();

  /** Indexes every scenario, whether or not a run selects it. */
  public IdIndex(Specification specification) {
    for (ScenarioSpec scenario : specification.scenarios()) {
      ids.addAll(scenario.selectors());
      Matcher holder = HOLDER.matcher(scenario.id());
      if (holder.lookingAt()) {
        holderFiles.add(holder.group(1));
      }
    }
  }

  /** Whether the id is that of a rule, an outline or a scenario. */
  public boolean has(String id) {
    return ids.contains(id);
  }

  /** Whether the id is a holder's, from a file that is not loaded. */
  public boolean isOfAbsentHolders(String id) {
    Matcher holder = HOLDER.matcher(id);
    return holder.lookingAt() && !holderFiles.contains(holder.group(1));
  }
}
