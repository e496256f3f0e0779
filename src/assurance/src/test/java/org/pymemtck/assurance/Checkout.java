package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The files of the checkout, and the programs that tests need from the machine. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("pymem.root"));

  private Checkout() {}

  static String read(String file) {
    return read(ROOT.resolve(file));
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first group of each match. */
  static List<String> matches(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** The fenced blocks of one language in a page. */
  static List<String> blocks(String page, String language) {
    return matches(read(page), "(?sm)^```" + language + "\n(.*?)^```$");
  }

  /** The command for an interpreter of scripts/interpreters.tsv. */
  static String python(String name) {
    String[] row =
        read("scripts/interpreters.tsv")
            .lines()
            .map(line -> line.split("\t", -1))
            .filter(cells -> cells[0].equals(name))
            .findFirst()
            .orElseThrow();
    Path program = installed().resolve(name).resolve("bin").resolve(row[2]);
    require(
        Files.isExecutable(program),
        name + " is missing: run scripts/install-interpreters " + name);
    return row.length > 3 ? "'" + program + "' " + row[3] : program.toString();
  }

  /** The Python among the tools that CI installs, which has pytest. */
  static String pythonWithPytest() {
    Path tools = installed().resolve("tools/bin");
    require(Files.isExecutable(tools.resolve("pytest")), "pytest is missing: .ci/run installs it");
    return tools.resolve("python").toString();
  }

  /** A program on the PATH, or among the tools that CI installs. */
  static String program(String name) {
    Optional<Path> found =
        Stream.concat(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1)).map(Path::of),
                Stream.of(installed().resolve("tools/bin")))
            .map(folder -> folder.resolve(name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not on the PATH");
    return found.orElseThrow().toString();
  }

  private static Path installed() {
    return ROOT.resolve(System.getenv().getOrDefault("PYMEM_INTERPRETERS", ".interpreters"));
  }

  private static void require(boolean present, String otherwise) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(otherwise).isTrue();
    }
    Assumptions.assumeTrue(present, otherwise);
  }
}
