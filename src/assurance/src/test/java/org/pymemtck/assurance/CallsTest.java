package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calls of features/calls are valid and tidy, and reach most of the native library. */
class CallsTest {
  private static final Path CALLS = Checkout.ROOT.resolve("features/calls");
  private static final Path TESTS = Checkout.ROOT.resolve("src/assurance/src/test");

  @Test
  void theyReach85In100NativeCallablesAndEachOtherHasAReason() throws IOException {
    String report = reportOn(CALLS);
    List<String> missed = rows(report, "missed");
    int reached = rows(report, "reached").size();

    assertThat(report.lines()).allMatch(line -> line.matches("(reached|missed)\t.+"));
    assertThat(missed)
        .containsExactlyInAnyOrderElementsOf(
            Checkout.matches(
                Checkout.read(TESTS.resolve("resources/unreached-callables.tsv")),
                "(?m)^(.+)\t.+$"));
    assertThat(reached * 100).isGreaterThanOrEqualTo((reached + missed.size()) * 85);
  }

  @Test
  void onlyTheLastCallOfASoundLineCounts(@TempDir Path folder) throws IOException {
    Files.copy(CALLS.resolve("fixtures.py"), folder.resolve("fixtures.py"));
    Files.writeString(
        folder.resolve("own.tsv"),
        """
        sound\tlen([id(x)])
        raises\tabs(x)
        refused\t[x].__eq__(x)
        no_call\t[x][0]
        descriptor\tos.dup(1)
        file\ttempfile.mkdtemp()
        twice\trepr(x)
        twice\tascii(x)
        """);

    String report = reportOn(folder);

    assertThat(rows(report, "fault"))
        .containsOnly(
            "own.raises", "own.refused", "own.no_call", "own.descriptor", "own.file", "own.twice");
    assertThat(rows(report, "reached"))
        .containsOnly("builtins.len", "builtins.builtin_function_or_method.__call__");
  }

  private static String reportOn(Path folder) throws IOException {
    Path script = TESTS.resolve("python/make_calls.py");
    return Outcome.of(Outcome.command(Checkout.python("cpython-3.14"), "-B", script, folder))
        .expect(0)
        .printed();
  }

  private static List<String> rows(String report, String kind) {
    return Checkout.matches(report, "(?m)^" + kind + "\t([^\t\n]+)");
  }
}
