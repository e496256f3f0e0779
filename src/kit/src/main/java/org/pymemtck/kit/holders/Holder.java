package org.pymemtck.kit.holders;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A Python function of one parameter that returns an object which keeps its argument.
 *
 * @param id its file's name and its own, such as {@code mine.deque_iterator}
 * @param file the path of its file, as messages show it
 * @param operation whether it is declared to return None, and so must keep nothing
 * @param parameterType the source of its parameter's annotation, or empty
 * @param source the function and those statements of its file that it needs, each on its own line
 */
@API(status = INTERNAL)
public record Holder(
    String id,
    String name,
    String file,
    int line,
    boolean bundled,
    boolean operation,
    String parameterType,
    String source) {

  /** The file and line, for messages. */
  public String place() {
    return file + ":" + line;
  }
}
