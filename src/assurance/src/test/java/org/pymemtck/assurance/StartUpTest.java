package org.pymemtck.assurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.remote.python.Pythons;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Values;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.Session;

/** The agent starts wherever a script can, and loses only what it cannot observe there. */
class StartUpTest {
  /** These need the free lists, a second interpreter, the C probe and the collector's counts. */
  private static final String DEMANDING =
      "TUP-4/one-tuple-more/size-3,RUN-1,REF-3,GC-8/scalars,GC-8/passing";

  /** These read raw words of memory. */
  private static final String LAYOUTS = "TUP-1,GC-1,GC-2,DICT-5";

  @TempDir Path folder;

  private Outcome run(String python, String rules, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of("--python", python, "--rule", rules));
    arguments.addAll(List.of("--jobs", 1, "--timeout", 60));
    arguments.addAll(List.of(more));
    return Outcome.run(folder.resolve("out"), arguments.toArray());
  }

  private Map<String, Status> statuses() {
    return Outcome.resultsIn(folder.resolve("out")).scenarios().stream()
        .collect(toMap(ScenarioResult::id, ScenarioResult::status));
  }

  private static String quoted(String interpreter) {
    return "'" + Checkout.python(interpreter) + "'";
  }

  /** The command for an interpreter that runs this source before any script. */
  private String customised(String interpreter, String source) throws IOException {
    Files.writeString(folder.resolve("sitecustomize.py"), source);
    return "env 'PYTHONPATH=" + folder + "' " + quoted(interpreter);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-I", "-P", "-S"})
  void noFlagOfPythonsHidesTheAgentsModules(String flag) {
    run(quoted("cpython-3.14") + " " + flag, DEMANDING, "--strict").expect(0);
  }

  @Test
  void whatSitecustomizePrintsIsNoReply() throws IOException {
    String chatty =
        """
        import atexit, os
        print('{"value": 1}', flush=True)
        os.write(1, b"no end of line")
        print("held in a buffer")
        atexit.register(print, "goodbye")
        """;

    run(customised("cpython-3.14", chatty), DEMANDING, "--strict").expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'/no/such/python'", "None"})
  void theExecutableNeedNotBeAFile(String executable) throws IOException {
    String python = customised("cpython-3.14", "import sys; sys.executable = " + executable);

    run(python, DEMANDING, "--strict").expect(0);
  }

  @Test
  void aJitThatIsOnByDefaultIsTurnedOff() throws IOException {
    Path jitted =
        Files.writeString(
            folder.resolve("jitted.sh"),
            "PYTHON_JIT=${PYTHON_JIT:-1} exec " + quoted("cpython-3.14") + " \"$@\"");
    Outcome.of(Outcome.command("sh", jitted, "-c", "import sys; print(sys._jit.is_enabled())"))
        .expect(0, "True");

    try (Implementation python = Pythons.start("sh '" + jitted + "'", Duration.ofMinutes(1));
        Session session = python.open(Mode.DEFAULT)) {
      PythonSource source = session.capability(PythonSource.class);
      assertThat(source.evaluate("__import__('sys')._jit.is_enabled()", "test").value())
          .isEqualTo("False");
    }
  }

  @Test
  void aRunSaysSoIfTheJitStaysOn() {
    run("env PYTHON_JIT=1 " + quoted("cpython-3.14"), "INT-2").expect(0, "64-bit, JIT on");
  }

  @Test
  void aRunSaysThatABuildIsForDebugging() throws IOException {
    String python = customised("cpython-3.14", "import sys; sys.gettotalrefcount = int");

    run(python, "INT-2").expect(0, "-linux-gnu, 64-bit, debug");
  }

  @ParameterizedTest
  @CsvSource({
    "cpython-3.13t,cpython-3.13t",
    "cpython-3.14.0t,cpython-3.14t-early",
    "cpython-3.14t,cpython-3.14t",
    "cpython-3.14,cpython-3.14"
  })
  void aBuildGetsItsProfileWithNoAbiFlags(String interpreter, String profile) throws IOException {
    run(customised(interpreter, "import sys; del sys.abiflags"), "GC-7,TUP-10")
        .expect(0, "under profile " + profile + ",");
  }

  @Test
  void a32BitBuildShowsAllThatA64BitOneDoes() {
    run(quoted("cpython-3.11"), LAYOUTS).expect(0, "64-bit");
    Map<String, Status> wide = statuses();

    run(quoted("cpython-3.11-i386"), LAYOUTS).expect(0, "on i386-linux-gnu, 32-bit");

    assertThat(statuses()).isEqualTo(wide).containsValue(Status.PASSED);
  }

  @Test
  void pyodideRunsAndWhatNeedsThreadsIsUnsupported() {
    run(quoted("pyodide"), LAYOUTS + ",RUN-5/maker-waits,REF-17/call/ends-ran-on-another-thread")
        .expect(0, "on wasm32-emscripten, 32-bit", "UNSUPPORTED RUN-5", "UNSUPPORTED REF-17");

    assertThat(Outcome.rules(Outcome.resultsIn(folder.resolve("out")), Status.PASSED))
        .containsExactlyInAnyOrder(LAYOUTS.split(","));
  }

  @Test
  void aPythonThatCannotStartIsHeardOnBothStreams() throws IOException {
    String dying =
        """
        import os
        os.write(1, b"first out\\n" + b"more\\n" * 100 + b"last out")
        os.write(2, b"first error\\n" + b"more\\n" * 100 + b"last error")
        os._exit(3)
        """;

    run(customised("cpython-3.14", dying), "INT-2")
        .expect(2, "exit status 3", "first out", "last out", "first error", "last error");
  }

  @Test
  void everyUnknownWordIsUnsupported() throws IOException {
    List<Operation> operations = new ArrayList<>(List.of(Operation.OPEN));
    Operation.capabilityMethods().values().forEach(each -> operations.add(Operation.of(each)));
    List<String> probes = new ArrayList<>(List.of("{\"op\":\"noSuchOperation\"}"));
    for (Operation operation : operations) {
      operation.fields().stream()
          .filter(field -> field.type().isEnum())
          .forEach(unknown -> probes.add(request(operation, unknown)));
    }

    List<String> replies = repliesTo(probes);

    assertThat(probes)
        .hasSizeGreaterThan(20)
        .hasSameSizeAs(replies)
        .allSatisfy(probe -> assertThat(replies.get(probes.indexOf(probe))).startsWith("{\"unsup"));
  }

  /** A request that is sound but for the word in one field. */
  private static String request(Operation operation, Operation.Field unknown) {
    return operation.fields().stream()
        .map(
            field ->
                ",\"%s\":%s"
                    .formatted(
                        field.name(), field.equals(unknown) ? "\"no-such-word\"" : any(field)))
        .collect(joining("", "{\"op\":\"" + operation.name() + "\"", "}"));
  }

  private static String any(Operation.Field field) {
    if (field.type().isEnum()) {
      return "\"" + Values.words(field.type()).iterator().next() + "\"";
    }
    return field.type().isArray() ? "[]" : field.type() == String.class ? "\"a\"" : "1";
  }

  /** Each is sent in a session of its own, whose first two slots hold a list. */
  private static List<String> repliesTo(List<String> probes) throws IOException {
    String session =
        """
        {"op":"open","mode":"default"}
        {"op":"create","slot":0,"count":2,"kind":"list","items":[]}
        %s
        {"op":"close"}
        """;
    Path agent = Checkout.ROOT.resolve("src/remote/src/main/python/agent.py");
    Process python = Outcome.command(Checkout.python("cpython-3.14"), "-B", agent).start();
    try (OutputStream requests = python.getOutputStream()) {
      requests.write(probes.stream().map(session::formatted).collect(joining()).getBytes(UTF_8));
    }
    String printed = Outcome.of(python).expect(0).printed();
    return Checkout.matches(printed, "(?:\\s*\\{.*\n){2}\\s*(\\{.*)\n\\s*\\{.*\n");
  }
}
