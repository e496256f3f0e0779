package org.pymemtck.kit.holders;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apiguardian.api.API;

/** Files that one Python process loads together. Each file of a user's is a library of its own. */
@API(status = INTERNAL)
public final class Library {
  private static final AtomicInteger MADE = new AtomicInteger();

  private final String key = "library " + MADE.incrementAndGet();
  private final List<HolderFile> files;
  private final List<String> testPaths;

  public Library(List<HolderFile> files) {
    this(files, List.of());
  }

  Library(List<HolderFile> files, List<String> testPaths) {
    this.files = List.copyOf(files);
    this.testPaths = List.copyOf(testPaths);
  }

  /** What pytest is given, if it loads the files and the kit does not. */
  public List<String> testPaths() {
    return testPaths;
  }

  /** What an interpreter that has been sent the files knows them by. */
  public String key() {
    return key;
  }

  public List<HolderFile> files() {
    return files;
  }
}
