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
  void theCatalogueIsListedByItsHeadings() {
    assertThat(
            in("def plain(x):\n    def inner(x): pass\ndef _own(x):\ndef dumps(x: str) -> None:"))
        .extracting(Holder::id, Holder::line, Holder::operation)
        .containsExactly(tuple("mine.plain", 1, false), tuple("mine.dumps", 4, true));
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

    Listing listing = new Listing(List.of(), List.of(new Listing.PassedOver("f", 2, "takes two")));

    assertThatThrownBy(() -> Holders.none().with(file, library -> listing))
        .hasMessageContainingAll("has no holder", "mine.py:2: f takes two");
  }

  @Test
  void aFileFromWindowsReadsAsAnyOther() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my types.py"), "\uFEFFdef box(x):\r\n\treturn [\r\nx]\r\n");

    assertThat(Holders.none().with(file, it -> Listing.byHeadings(it.files().get(0))).all())
        .extracting(Holder::id, holder -> holder.library().files().get(0).text().replace("\r", ""))
        .containsExactly(tuple("my_types.box", "def box(x):\n\treturn [\nx]\n"));
  }
}
