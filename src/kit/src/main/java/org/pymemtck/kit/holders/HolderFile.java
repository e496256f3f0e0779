package org.pymemtck.kit.holders;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The text of a Python file. It is sent to the interpreter, which may not see the kit's disk.
 *
 * @param path as messages show it
 * @param bundled whether it is the kit's own
 */
@API(status = INTERNAL)
public record HolderFile(String path, String text, boolean bundled) {

  /** The first part of its holders' ids, with only what a baseline's line and a cell can hold. */
  String stem() {
    return stemOf(path.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("\\.\\w+$", ""));
  }

  /** The same for a file's name without its folder and suffix. */
  public static String stemOf(String name) {
    return name.replaceAll("[^\\p{L}\\d_]+", "_");
  }
}
