package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.text.InputException;

/**
 * The text of a feature file.
 *
 * @param path how messages and reports name it
 */
@API(status = INTERNAL)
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
