package org.pymemtck.kit.holders;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A Python function that is called with one argument, and returns an object which keeps it.
 *
 * @param id its file's name and its own, such as {@code mine.deque_iterator}
 * @param file the path of its file, as messages show it
 * @param operation whether it is declared to return None, and so must keep nothing
 * @param library what is loaded before it is called
 * @param definition its source if it is added to the library's one file, and otherwise empty
 */
@API(status = INTERNAL)
public record Holder(
    String id,
    String name,
    String file,
    int line,
    boolean bundled,
    boolean operation,
    Library library,
    String definition) {

  /** Whether it is a line of the bundled calls, which is then its definition. */
  public boolean isCall() {
    return bundled && !definition.isEmpty();
  }

  /** Whether it is one of the user's pytest tests, whose key is then its definition. */
  public boolean isTest() {
    return !library.testPaths().isEmpty();
  }

  /** The file and line, for messages. */
  public String place() {
    return file + ":" + line;
  }
}
