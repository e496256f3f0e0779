package org.pymemtck.kit.spec;

import org.pymemtck.kit.text.InputException;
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

  InputException wrong(long line, String cause) {
    return new InputException(place(line) + ": " + cause);
  }
}
