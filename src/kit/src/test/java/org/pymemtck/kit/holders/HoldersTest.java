package org.pymemtck.kit.holders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.text.InputException;

class HoldersTest {
  @TempDir Path folder;

  private static List<Holder> in(String text) {
    return Holders.none().with("mine.py", text).all();
  }

  @Test
  void aHolderIsAPublicTopLevelFunctionOfOneParameter() {
    List<Holder> holders =
        in(
            """
            '''def in_a_docstring(x): pass'''
            def plain(x): return [x]
            def _private(x): return [x]
            def two(x, y): return [x]
            def none(): return []
            class Box:
                def method(self): return [self]
            @staticmethod
            def typed(
                x: dict[str, int],  # a comment, with a comma
            ):
                def inner(y): return y
                return [x]
            def dumps(x) -> None: pass
            """);

    assertThat(holders)
        .extracting(Holder::id, Holder::line, Holder::parameterType, Holder::operation)
        .containsExactly(
            tuple("mine.plain", 2, "", false),
            tuple("mine.typed", 9, "dict[str, int]", false),
            tuple("mine.dumps", 14, "", true));
  }

  @Test
  void aHolderTakesOnlyTheStatementsThatItNeedsAndKeepsTheirLines() {
    String source =
        in("""
            import absent
            import json
            def first(x): return absent.Box(x)
            def _decoder(x): return json.JSONDecoder(object_hook=x)
            def second(x): return _decoder(x)
            """)
            .get(1)
            .source();

    assertThat(source.lines())
        .containsExactly(
            "",
            "import json",
            "",
            "def _decoder(x): return json.JSONDecoder(object_hook=x)",
            "def second(x): return _decoder(x)");
  }

  @Test
  void aBracketThatIsLeftOpenSpoilsOneHolderOnly() {
    assertThat(in("def broken(x):\n    return [x\ndef whole(x):\n    return [x]\n").get(1).source())
        .doesNotContain("broken");
  }

  @Test
  void twoHoldersWithOneIdAreRefusedWithBothPlaces() {
    assertThatThrownBy(() -> in("def box(x): return [x]\ndef box(x): return (x,)\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine.py:2", "mine.py:1", "mine.box");
  }

  @Test
  void aFileWithNoHolderIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.py"), "import json\n");

    assertThatThrownBy(() -> Holders.none().with(file)).hasMessageContaining("has no holder");
  }

  @Test
  void aFileFromWindowsReadsAsAnyOther() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my types.py"), "\uFEFFdef box(x):\r\n\treturn [\r\nx]\r\n");

    assertThat(Holders.none().with(file).all())
        .extracting(Holder::id, Holder::source)
        .containsExactly(tuple("my_types.box", "def box(x):\n\treturn [\nx]\n"));
  }
}
