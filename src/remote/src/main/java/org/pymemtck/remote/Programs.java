package org.pymemtck.remote;

import java.io.File;
import java.util.Optional;
import org.pymemtck.spi.UnavailableException;

/** Finds the file that the first word of a command names. */
final class Programs {
  private Programs() {}

  /** The first executable file of this name on the search path. */
  static Optional<File> onPath(String name, String path) {
    for (String folder : path.split(File.pathSeparator, -1)) {
      File file = new File(folder.isEmpty() ? "." : folder, name);
      if (file.isFile() && file.canExecute()) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** Says why a command cannot be run, more plainly than a failed start would. */
  static void check(ProcessBuilder command) {
    if (Platform.CURRENT == Platform.WINDOWS) {
      // Its search adds suffixes and folders of its own, and a failed start says why.
      return;
    }
    String program = command.command().get(0);
    File file = new File(program);
    if (!file.isAbsolute()) {
      file = new File(command.directory(), program);
    }
    String problem;
    if (!program.contains("/")) {
      String path = command.environment().get("PATH");
      if (path == null || onPath(program, path).isPresent()) {
        return;
      }
      problem = "not found on the PATH" + (file.isFile() ? "; try ./" + Excerpt.of(program) : "");
    } else if (!file.exists()) {
      problem = "no such file";
    } else if (file.isDirectory()) {
      problem = "it is a folder";
    } else if (!file.canExecute()) {
      problem = "the file is not executable";
    } else {
      return;
    }
    throw new UnavailableException("cannot start " + Excerpt.of(program) + ": " + problem);
  }
}
