package org.pymemtck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The command lines that are timed.
 *
 * @param python the path of CPython 3.14
 * @param work where their files go
 */
record Commands(String python, Path work) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  List<String> tck(String subcommand, String... arguments) {
    return join(List.of("./tck", subcommand, "--out", out(subcommand).toString()), arguments);
  }

  List<String> runOnPython(String... arguments) {
    return join(tck("run", "--python", python), arguments);
  }

  Path out(String subcommand) {
    return work.resolve(subcommand);
  }

  /** A folder of the work's, with no file of an earlier benchmark in it. */
  Path emptyFolder(String name) throws IOException {
    Path folder = Files.createDirectories(work.resolve(name));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    return folder;
  }

  /**
   * Installs the checkout's wheel, and gives its command for a run. It keeps a cache of its own.
   */
  List<String> runOfTheWheel() throws IOException {
    Path home = work.resolve("wheel").toAbsolutePath();
    Timing.once(List.of(python, "-m", "venv", "--clear", home.toString()));
    Timing.once(
        List.of(home.resolve("bin/python").toString(), "-m", "pip", "install", "--quiet", "."));
    return List.of(
        "env",
        "XDG_CACHE_HOME=" + home.resolve("cache"),
        home.resolve("bin/pymem-tck").toString(),
        "run",
        "--out",
        out("run").toString());
  }

  private static List<String> join(List<String> first, String... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }
}
