package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** A user's holders and Python steps on a real interpreter: the controls, and the slips. */
class OwnHoldersTest {
  @TempDir Path folder;
  private Map<String, ScenarioResult> results = Map.of();

  private Outcome run(String flag, String file, String text, String rule) throws IOException {
    Path own = Files.writeString(folder.resolve(file), text);
    Path out = folder.resolve("out");
    Outcome outcome =
        Outcome.run(
            out,
            "--python",
            Checkout.python("cpython-3.14"),
            flag,
            own,
            "--rule",
            rule,
            "--jobs",
            1);
    if (outcome.exit() < 2) {
      results =
          Outcome.resultsIn(out).scenarios().stream()
              .collect(Collectors.toMap(ScenarioResult::id, Function.identity()));
    }
    return outcome;
  }

  private Outcome holders(String text) throws IOException {
    return run("--holders", "mine.py", text, "mine");
  }

  private void expect(String id, Status status, String... texts) {
    assertThat(results.get(id).status()).as(results.get(id).message()).isEqualTo(status);
    for (String text : texts) {
      assertThat(results.get(id).message()).contains(text);
    }
  }

  @Test
  void aHolderThatKeepsNothingNeverPassesAndACacheIsNoLeak() throws IOException {
    holders(
            """
            _last = [None]
            _all = []
            def drops(x): return [id(x)]
            def cached(x) -> None: _last[0] = x
            def hoards(x) -> None: _all.append(x)
            import functools, re
            def by_value(x: str) -> None: re.match("a", "a").expand(x)
            _recent = functools.lru_cache(512)(id)
            def recent(x) -> None: _recent(x)
            def fills(x: list) -> None: x.append([x])
            def fills_and_hoards(x: list) -> None: x.append([x]); _all.append([])
            import itertools
            _turns = itertools.cycle([True, False])
            def fickle(x): return [x] if next(_turns) else []
            """)
        .expect(1);

    expect("HOLD-1/mine.drops", Status.UNSUPPORTED, "mine.py:3", "does not keep its argument");
    expect("HOLD-2/mine.cached", Status.PASSED);
    expect("HOLD-3/mine.cached", Status.PASSED);
    expect("HOLD-2/mine.by_value", Status.PASSED);
    expect("HOLD-2/mine.recent", Status.PASSED);
    expect("HOLD-3/mine.fills", Status.PASSED);
    assertThat(results.get("HOLD-5/mine.fickle").status().isFailure()).isFalse();
    expect("HOLD-3/mine.fills_and_hoards", Status.FAILED, "allocated blocks rose");
    expect("HOLD-2/mine.hoards", Status.FAILED, "never dropped");
    expect("HOLD-3/mine.hoards", Status.FAILED, "the reference count of the object rose");
  }

  @Test
  void aSlowHoldersLeakIsAFailureAndNoTimeout() throws IOException {
    Path own =
        Files.writeString(
            folder.resolve("mine.py"),
            """
            import time
            _all = []
            def slow(x) -> None: time.sleep(0.003); _all.append(x)
            """);
    Path out = folder.resolve("out");

    Outcome.run(
            out,
            "--python",
            Checkout.python("cpython-3.14"),
            "--holders",
            own,
            "--rule",
            "HOLD-2/mine.slow",
            "--timeout",
            3)
        .expect(1);

    assertThat(Outcome.resultsIn(out).scenarios())
        .extracting(ScenarioResult::status)
        .contains(Status.FAILED)
        .doesNotContain(Status.ERROR);
  }

  @Test
  void whatAPythonLacksIsUnsupportedAndAnyOtherSlipIsAnErrorWithItsLine() throws IOException {
    holders(
            """
            import collections
            import no_such_module
            def module(x): return no_such_module.Box(x)
            def name(x): return collections.Box(x)
            def syntax(x): return [x] ?? 1
            def slip(x):
                return [x] + 1
            def sound(x): return collections.deque([x])
            """)
        .expect(1);

    expect("HOLD-1/mine.module", Status.UNSUPPORTED, "mine.py:2", "no_such_module");
    expect("HOLD-1/mine.name", Status.UNSUPPORTED, "mine.py:4");
    expect("HOLD-1/mine.syntax", Status.UNSUPPORTED, "mine.py:5");
    expect("HOLD-1/mine.slip", Status.ERROR, "mine.py:7", "TypeError", "Traceback");
    expect("HOLD-1/mine.sound", Status.PASSED);
  }

  @Test
  void aHolderThatCrashesCostsOnlyItsOwnScenarios() throws IOException {
    holders(
            """
            import os
            def dies(x): os.abort()
            def sound(x): return [x]
            """)
        .expect(1);

    expect("HOLD-1/mine.dies", Status.ERROR, "SIGABRT");
    expect("HOLD-1/mine.sound", Status.PASSED);
    expect("HOLD-5/mine.sound", Status.PASSED);
  }

  @Test
  void aCopyThatDropsAReferenceItDoesNotOwnFailsBeforeItCorruptsTheHeap() throws IOException {
    holders(
            """
            import ctypes
            class Box:
                def __init__(self, x): self.x = x
                def copy(self):
                    ctypes.pythonapi.Py_DecRef(ctypes.py_object(self.x))
                    return Box(self.x)
            def box(x): return Box(x)
            """)
        .expect(1);

    expect("HOLD-1/mine.box", Status.PASSED);
    expect("HOLD-1/mine.box/copied", Status.FAILED, "did not own it", "held.copy()");
  }

  @Test
  void aHolderImportsFromItsOwnFolderAndGetsTheKindThatItAsksFor() throws IOException {
    Files.writeString(folder.resolve("beside.py"), "def box(x): return [x, x.upper()]\n");

    holders("import beside\ndef boxed(x: str): return beside.box(x)\n").expect(0);

    expect("HOLD-1/mine.boxed", Status.PASSED);
  }

  @Test
  void aDocStringSeesTheNamedObjectsAndItsSlipGetsItsLine() throws IOException {
    run(
            "--features",
            "own.feature",
            """
            Feature: Own
              @OWN-1
              Rule: A deque holds its items
                @id:holds
                Scenario: It holds
                  Given "item" is a new instance
                  And "item" is watched
                  And this Python runs:
                    '''
                    import collections
                    queue = collections.deque([item])
                    '''
                  When "item" is released
                  Then "item" is alive
                  And in Python, "len(queue)" is 1

                @id:slip
                Scenario: It slips
                  Given this Python runs:
                    '''
                    one = 1
                    one / 0
                    '''
                  Then in Python, "one" is 1

                @id:wrong
                Scenario: It is wrong
                  Then in Python, "1 + 1" is 3
            """
                .replace('\'', '"'),
            "OWN-1")
        .expect(1);

    expect("OWN-1/holds", Status.PASSED);
    expect("OWN-1/slip", Status.ERROR, "own.feature:22", "ZeroDivisionError");
    expect("OWN-1/wrong", Status.FAILED, "found 2");
  }
}
