package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  /** CPython 3.13 needs the largest of the small stacks, which is nearest to a thread's own. */
  @Test
  void theStackOfAThreadThatEndedHidesNoOverflow() throws IOException {
    String text =
        """
        import threading
        _ended = threading.Thread(target=int); _ended.start(); _ended.join()
        def cell(x): return (lambda: x).__closure__[0]
        """;
    Path own = Files.writeString(folder.resolve("mine.py"), text);
    Path out = folder.resolve("out");
    String python = Checkout.python("cpython-3.13");

    Outcome.run(
            out, "--python", python, "--holders", own, "--thorough", "--rule", "HOLD-4/mine.cell")
        .expect(1);

    assertThat(Outcome.resultsIn(out).scenarios().get(0).message()).contains("overflows the stack");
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
            def slow(x) -> None: time.sleep(0.0005); _all.append(x)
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
  void aSlipIsAnErrorWithItsLineAndOnlyASkipIsUnsupported() throws IOException {
    holders(
            """
            import collections, unittest
            def module(x): import no_such_module
            def name(x): return colections.deque([x])
            def attribute(x): return collections.Box(x)
            def helper(line): return line.split(",")
            def optional(x): raise unittest.SkipTest("needs a GPU")
            def sound(x): return collections.deque([x])
            """)
        .expect(1);

    expect("HOLD-1/mine.module", Status.ERROR, "mine.py:2", "no_such_module");
    expect("HOLD-1/mine.name", Status.ERROR, "mine.py:3", "colections");
    expect("HOLD-1/mine.attribute", Status.ERROR, "mine.py:4", "Traceback");
    expect("HOLD-1/mine.helper", Status.ERROR, "mine.py:5", "begin its name with an underscore");
    expect("HOLD-1/mine.optional", Status.UNSUPPORTED, "mine.py:6", "needs a GPU");
    expect("HOLD-1/mine.sound", Status.PASSED);
  }

  @Test
  void aFileIsSelectedByItsNameAsItIsSpelt() throws IOException {
    run("--holders", "my-holders.py", "def box(x): return [x]", "my-holders").expect(0);

    expect("HOLD-1/my_holders.box", Status.PASSED);
  }

  @Test
  void aFileThatCannotBeRunToItsEndStopsTheRun() throws IOException {
    holders("def a(x): return [x]\ndef b(x): return [x x]\n").expect(2, "mine.py:2: SyntaxError");
    holders("def a(x): return [x]\nfrom json import lod\n").expect(2, "mine.py:2", "'lod'");
  }

  @Test
  void whateverLooksLikeAHolderIsTriedOrNamed() throws IOException {
    Files.writeString(folder.resolve("keeping.py"), "import json\njson.kept = []\n");

    run(
            "--holders",
            "mine.py",
            """
            import functools, json, keeping
            from typing import Optional, TypeVar
            from concurrent.futures import ThreadPoolExecutor
            def by_import(x): json.kept.append(x); return [x]
            def default(x, size=3): json.kept.append(x); return [x]
            def starred(*items): json.kept.append(items); return [items]
            async def awaited(x): json.kept.append(x); return [x]
            def watched(x): json.kept.append(x); return [x]
            def seldom(x, calls=[0]):
                calls[0] += 1
                return [x, calls[0] % 50 or json.kept.append(x)]
            @functools.lru_cache(20_000)
            def cached(x): return [x]
            def optional(x: Optional[str]): return [x.upper(), x]
            def generic(x: TypeVar("T")): return [x]
            _pool = ThreadPoolExecutor(1)
            _pool.submit(int).result()
            def pooled(x): return [x, _pool.submit(int).result()]
            def two(x, y): return [x, y]
            def forgotten(x): [x]
            """,
            "HOLD-2/mine,HOLD-1/mine.forgotten")
        .expect(1, "mine.py:19: two cannot be called with one argument", "mine.py:20: forgotten");

    for (String leaking : "by_import default starred awaited watched seldom".split(" ", -1)) {
      expect("HOLD-2/mine." + leaking, Status.FAILED, "never dropped");
    }
    for (String sound : "cached optional generic pooled".split(" ", -1)) {
      expect("HOLD-2/mine." + sound, Status.PASSED);
    }
  }

  @Test
  void anAnnotationThatOnlyATypeCheckerCanResolveIsNoError() throws IOException {
    run(
            "--holders",
            "mine.py",
            """
            from __future__ import annotations
            from typing import TYPE_CHECKING
            if TYPE_CHECKING:
                from _typeshed import Incomplete
                from collections.abc import Sized
            def stubbed(x: Incomplete): return [x]
            def sized(x: Sized): return [x, len(x)]
            def generic[T](x: T): return [x]
            """,
            "HOLD-2/mine")
        .expect(0, "3 passed");
  }

  @Test
  void whatWasPassedOverIsNamedInEveryReport() throws IOException {
    String text =
        """
        import collections
        class Maker:
            def __call__(self, x): return [x]
            @staticmethod
            def made(x): return [x]
        called = Maker()
        queue = collections.deque
        Queue = collections.deque
        def two(x, y): return [x, y]
        def forgotten(x): [x]
        """;
    String[] names = {
      ":5: Maker.made is", ":6: called can", ":7: queue can", ":9: two cannot", ":10: forgotten ret"
    };

    run("--holders", "mine.py", text, "HOLD-1/mine,SGL-1").expect(0, names);

    assertThat(Outcome.resultsIn(folder.resolve("out")).gate().notices())
        .zipSatisfy(List.of(names), (notice, name) -> assertThat(notice).contains(name));
    assertThat(folder.resolve("out/summary.md")).content().contains("Not tried", "Maker.made");
  }

  @Test
  void aScriptFindsWhatItsFileFoundWhateverTheFileIsCalled() throws IOException {
    Files.writeString(folder.resolve("size.txt"), "1");
    run(
            "--holders",
            "collections.py",
            """
            import pathlib
            _size = int(pathlib.Path(__file__).with_name("size.txt").read_text())
            _all = []
            def copy(x): _all.append(x); return [x] * _size
            """,
            "HOLD-2/collections.copy")
        .expect(1);

    Path script = folder.resolve("out/repro/HOLD-2-collections.copy.py");
    Outcome.of(Outcome.command(Checkout.python("cpython-3.14"), script)).expect(1, "BUG: ");
    assertThat(Files.readAllLines(script)).hasSizeLessThan(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mine", "my-holders"})
  void aFileOfAPackageImportsItsNeighbours(String name) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("pack")).resolve("__init__.py"), "");
    Files.writeString(folder.resolve("pack/core.py"), "kept = []\n");

    run(
            "--holders",
            "pack/" + name + ".py",
            "from . import core\ndef box(x): core.kept.append(x); return [x]\n",
            "HOLD-2/" + name.replace('-', '_') + ".box")
        .expect(1, "never dropped", "without the kit");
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
