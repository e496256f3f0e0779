package org.pymemtck.assurance;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How much of CPython the catalogue of holders reaches, and what explore finds without it. */
class CatalogueTest {
  @TempDir Path out;

  @Test
  void itReachesNineInTenNativeTypesAndEachOtherHasAReason() throws IOException {
    Path tests = Checkout.ROOT.resolve("src/assurance/src/test");
    Map<String, List<String>> types =
        Outcome.of(
                Outcome.command(
                    Checkout.python("cpython-3.14"),
                    "-B",
                    tests.resolve("python/native_types.py"),
                    Checkout.ROOT))
            .expect(0)
            .printed()
            .lines()
            .map(line -> line.split("\t", -1))
            .collect(groupingBy(cells -> cells[0], mapping(cells -> cells[1], toList())));
    int reached = types.get("reached").size();
    int all = reached + types.get("missed").size();

    assertThat(types.get("missed"))
        .containsExactlyInAnyOrderElementsOf(
            Checkout.matches(
                Checkout.read(tests.resolve("resources/unreached-types.tsv")), "(?m)^(.+)\t.+$"));
    assertThat(reached * 10).isGreaterThanOrEqualTo(all * 9);
    assertThat(Checkout.read("docs/holders.md")).contains(reached + " of the " + all);
  }

  @Test
  void exploreFindsTheLeaksOfTheParserAndOfDates() {
    Outcome.tck(
            "explore",
            "--python",
            Checkout.python("cpython-3.14"),
            "pyexpat",
            "datetime",
            "--out",
            out)
        .expect(
            1, "a pyexpat.xmlparser holds the object through intern", "a datetime.datetime holds");
  }
}
