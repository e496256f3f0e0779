package org.pymemtck.assurance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A site of several runs, which is built once for all the tests that read it. */
final class SampleSite implements BeforeAllCallback {
  /** The columns: CPython 3.14's design in full, and then a few rules in each of the others. */
  static final int PRESET_3_14 = 1;

  static final int PRESET_3_15 = 2;
  static final int UNDER_DOCUMENTED = 3;
  static final int WITH_HOLDERS = 4;
  static final int HOSTILE_CHILD = 5;
  static final int HOSTILE_FEATURE = 6;
  static final int PRESET_3_15_AGAIN = 7;
  static final int MIXED = 8;
  static final int CRASHING = 9;

  private static final String HOLDERS =
      """
      import string


      def boxed(x):
          return [x]


      def formatter(x: str):
          return string.Formatter().parse(x)
      """;

  private static final String FEATURE =
      """
      Feature: MARKUP
        MARKUP

        @MINE-1
        Rule: MARKUP
          MARKUP

          Scenario Outline: MARKUP
            Given "<name>" is a new instance
            Then "<name>" has 2 references

            Examples:
              | name                         |
              | <img src=x onerror=alert(3)> |
              | __proto__                    |
      """
          .replace("MARKUP", HostileRun.MARKUP);

  private record Built(Path folder) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }

  private Path root;

  @Override
  public void beforeAll(ExtensionContext context) {
    root =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Built.class, unused -> build(), Built.class)
            .folder()
            .resolve("site");
  }

  String address(String page) {
    return root.toUri() + page;
  }

  Path file(String name) {
    return root.resolve(name);
  }

  List<Path> pages() throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      return tree.filter(file -> file.toString().endsWith(".html")).toList();
    }
  }

  static String runPage(int column) {
    return "runs/" + column + ".html";
  }

  private static Built build() {
    String python = Checkout.python("cpython-3.14");
    try {
      Path out = Files.createTempDirectory("site");
      Outcome.run(out.resolve("1"), "--impl", "reference:cpython-3.14").expect(0);
      for (String column : List.of("2", "7")) {
        Outcome.run(
                out.resolve(column), "--impl=reference:cpython-3.15", "--rule=INT-1,TUP-4,TUP-10")
            .expect(0);
      }
      Outcome.run(
              out.resolve("3"),
              "--impl=reference:cpython-3.14",
              "--profile=documented",
              "--rule=INT-1,TUP-3,TUP-4")
          .expect(1);
      Path holders = Files.writeString(out.resolve("mine.py"), HOLDERS);
      Outcome.run(out.resolve("4"), "--python", python, "--holders", holders, "--rule=mine")
          .expect(1);
      HostileRun.into(Files.createDirectory(out.resolve("5")));
      Path feature = Files.writeString(out.resolve("mine.feature"), FEATURE);
      Outcome.run(
              out.resolve("6"),
              "--features",
              feature,
              "--rule=MINE-1",
              "--label",
              HostileRun.MARKUP)
          .expect(1);
      StagedResults.mixed(out.resolve("8"));
      StagedResults.crashing(out.resolve("9"));
      Stream<Path> runs = IntStream.rangeClosed(1, 9).mapToObj(each -> out.resolve("" + each));
      Outcome.tck(Stream.concat(Stream.of("report", "--out", out.resolve("site")), runs).toArray())
          .expect(0, "9 runs");
      return new Built(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
