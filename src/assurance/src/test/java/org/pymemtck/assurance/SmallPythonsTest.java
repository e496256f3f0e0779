package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.results.Status;

/** A Python that lacks much loses scenarios and not the run, and its author can fill the gaps. */
class SmallPythonsTest {
  private static final Path AGENT = Checkout.ROOT.resolve("src/remote/src/main/python");
  private static final String NO_STATISTICS =
      "del sys._debugmallocstats, sys.getallocatedblocks; sys.modules['ctypes'] = None";

  @TempDir Path folder;

  /** Runs the kit on a CPython that has been cut down by this source. */
  private Outcome run(String cut, Object... arguments) throws IOException {
    Files.writeString(folder.resolve("sitecustomize.py"), "import os, sys\n" + cut);
    String python = "env 'PYTHONPATH=" + folder + "' '" + Checkout.python("cpython-3.14") + "'";
    return Outcome.run(
        folder.resolve("out"),
        Stream.concat(Stream.of("--python", python, "--jobs", 1), Stream.of(arguments)).toArray());
  }

  private List<String> idsWith(Status status) {
    return Outcome.resultsIn(folder.resolve("out")).scenarios().stream()
        .filter(each -> each.status() == status)
        .map(each -> each.id())
        .toList();
  }

  @Test
  void freeListsGetTheirVerdictsWithNoStatistics() throws IOException {
    run(NO_STATISTICS, "--profile", "documented", "--rule", "DICT-1,TUP-4")
        .expect(1, "FAILED TUP-4", "found 2000");

    assertThat(idsWith(Status.PASSED)).contains("DICT-1/outside");
    assertThat(idsWith(Status.FAILED)).containsExactly("TUP-4/outside");
    assertThat(idsWith(Status.UNSUPPORTED)).contains("DICT-1/exactly-full");
  }

  @Test
  void aMissingModuleCostsOnlyTheScenariosThatNeedIt() throws IOException {
    String cut =
        "sys.modules['gc'] = sys.modules['os'] = None; del sys.stdin, sys.getrefcount\n"
            + "import builtins; builtins.input = lambda f=open(0): f.readline()[:-1] or exit()";

    run(cut, "--rule", "INT-1,TUP-2,GC-7/shown")
        .expect(0, "UNSUPPORTED GC-7", "refused `import gc` (pymem_agent/collector.py, line 3)");

    assertThat(idsWith(Status.UNSUPPORTED)).containsExactly("GC-7/shown");
  }

  @Test
  void aPartThatKillsAPythonIsLoadedOnlyWhenItIsNeeded() throws IOException {
    String cut =
        """
        del sys.getrefcount
        sys.addaudithook(lambda event, of: event == "import" and "collector" in of[0] and os._exit(9))
        """;

    run(cut, "--rule", "TUP-2,GC-7/shown").expect(1, "exit status 9");

    assertThat(idsWith(Status.ERROR)).containsExactly("GC-7/shown");
    assertThat(idsWith(Status.PASSED)).isNotEmpty();
  }

  @Test
  void aPythonThatCannotStartIsToldWhatItRefusedAndItsOtherWaysIn() throws IOException {
    run("import builtins; builtins.range = None", "--rule", "INT-1")
        .expect(2, "this Python refused `_DIGITS =", "wire.py, line", "new-adapter c", "--exec");
  }

  @Test
  void microPythonShowsWhatIsFreedWithNoWeakReferences() {
    String python = Checkout.python("micropython");

    Outcome.run(folder, "--python", python, "--rule", "GC-11", "--strict").expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          def isTracked(slot): return is_tracked(objects[slot])     | 0 | with observers
          def isTracked(slot): return not is_tracked(objects[slot]) | 1 | FAILED GC-23
          def isTracked(slot): raise Unsupported("no hook yet")     | 1 | no hook yet
          def is_tracked(slot): return True                         | 2 | is_tracked is no operation
          def isTracked(slot) return True                           | 2 | True` (line 3) with SyntaxError
          import no_such_hooks                                      | 2 | `import no_such_hooks` (line 3)
          LIMIT = 80                                                | 2 | the file has no function
          """)
  void observersSupplyWhatTheAgentCannotSee(String source, int exit, String text)
      throws IOException {
    String imports =
        """
        \uFEFFfrom pymem_agent.observers import Unsupported, objects\r
        from gc import hidden as is_tracked\r
        """;
    Path file = Files.writeString(folder.resolve("my observers.py"), imports + source);
    String cut = "import gc; gc.hidden = gc.is_tracked; del gc.is_tracked";

    Outcome outcome = run(cut, "--observers", file, "--rule", "GC-23").expect(exit, text);

    assertThat(outcome.printed()).doesNotContain("new-adapter", "gc.is_tracked is missing");
  }

  @Test
  void anObserverReplacesTheAgentsOwnAndMayReturnATuple() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.py"), "def thresholds(): return 7, 8, 9");

    run("", "--observers", file, "--rule", "GC-7/shown").expect(1, "found 7/8/9");
  }

  @Test
  void theTableOfPartsIsTrueAndNothingIsWrittenBesideTheAgent() throws IOException {
    List<FileTime> before = timesOfTheAgentsFolders();
    String check =
        """
        import runpy, sys
        runpy.run_path(sys.argv[1] + "/agent.py")
        from pymem_agent import parts, registry
        found = {name: f.__module__.split(".")[1] for name, f in registry.handlers.items()}
        found = {name: part for name, part in found.items() if part != "session"}
        assert found.items() <= parts.part_with.items(), found.items() - parts.part_with.items()
        assert {*found, *registry.reasons} == set(parts.part_with)
        """;
    Process python = Outcome.command(Checkout.python("cpython-3.14"), "-c", check, AGENT).start();
    python.getOutputStream().close();

    Outcome.of(python).expect(0);
    assertThat(timesOfTheAgentsFolders()).isEqualTo(before);
  }

  private static List<FileTime> timesOfTheAgentsFolders() throws IOException {
    return List.of(
        Files.getLastModifiedTime(AGENT), Files.getLastModifiedTime(AGENT.resolve("pymem_agent")));
  }
}
