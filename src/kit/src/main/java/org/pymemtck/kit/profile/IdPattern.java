package org.pymemtck.kit.profile;

import java.util.regex.Pattern;
import org.pymemtck.kit.spec.ScenarioSpec;

/**
 * An id in which {@code *} stands for any text up to a slash.
 *
 * @param start what comes before the first star, which spares most scenarios the pattern
 */
record IdPattern(String start, Pattern pattern) {
  static IdPattern of(String id) {
    String pattern = Pattern.quote(id).replace("*", "\\E[^/]*\\Q") + "(/.*)?";
    return new IdPattern(id.substring(0, id.indexOf('*')), Pattern.compile(pattern));
  }

  boolean names(ScenarioSpec scenario) {
    return scenario.id().startsWith(start) && pattern.matcher(scenario.id()).matches();
  }
}
