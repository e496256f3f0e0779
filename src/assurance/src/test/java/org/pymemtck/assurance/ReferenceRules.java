package org.pymemtck.assurance;

import java.util.LinkedHashSet;
import java.util.Set;
import org.pymemtck.kit.spec.Specification;

/** The rules on which the reference can be tried. */
public final class ReferenceRules {
  /** It runs no Python code and has no C allocator. VariationsTest has their broken types. */
  private static final Set<String> OF_PYTHON_ALONE = Set.of("HOLD-6", "HOLD-7");

  private ReferenceRules() {}

  public static Set<String> ids() {
    Set<String> ids = new LinkedHashSet<>(Specification.bundled().rules().keySet());
    ids.removeAll(OF_PYTHON_ALONE);
    return ids;
  }
}
