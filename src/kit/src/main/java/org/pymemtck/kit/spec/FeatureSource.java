package org.pymemtck.kit.spec;

import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.results.Areas;

/**
 * The text of a feature file.
 *
 * @param path how messages and reports name it
 */
public record FeatureSource(String path, String area, String text) {

  /** Whether it ships with the kit. */
  public boolean bundled() {
    return !area.equals(Areas.CUSTOM);
  }

  String place(long line) {
    return path + ":" + line;
  }

  BadInputException wrong(long line, String cause) {
    return new BadInputException(place(line) + ": " + cause);
  }
}
