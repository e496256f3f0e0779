package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;
import org.pymemtck.kit.Tck;
import org.pymemtck.reference.ReferenceImplementation;

/** The tests of {@link Tck#tests} fail exactly where the gate does. */
class JunitEntryTest {
  private static final String PASSING = "INT-2/one-array";
  private static final String FAILING = "TUP-4/one-tuple-more/size-3";

  @TempDir Path folder;

  /** A runtime that keeps 2000 tuples, where the profile expects 8. */
  private static Tck tck() {
    return Tck.of(ReferenceImplementation.preset("cpython-3.14"))
        .profile("documented")
        .rules(PASSING, FAILING);
  }

  private Path baseline(String... ids) throws IOException {
    return Files.write(folder.resolve("tck.baseline"), List.of(ids));
  }

  /** One line for each test, in the way that JUnit would judge it. */
  private static List<String> endings(Tck tck) {
    return tck.tests().flatMap(JunitEntryTest::endings).toList();
  }

  private static Stream<String> endings(DynamicNode node) {
    if (node instanceof DynamicContainer feature) {
      return feature.getChildren().flatMap(JunitEntryTest::endings);
    }
    Throwable thrown = Assertions.catchThrowable(((DynamicTest) node).getExecutable()::execute);
    String ending =
        thrown == null ? "passed" : thrown instanceof TestAbortedException ? "skipped" : "failed";
    return Stream.of(ending + " " + node.getDisplayName() + " " + thrown);
  }

  @Test
  void aScenarioThatFailsIsATestThatFails() {
    assertThat(endings(tck()))
        .satisfiesExactlyInAnyOrder(
            test -> assertThat(test).startsWith("passed " + PASSING),
            test -> assertThat(test).startsWith("failed " + FAILING).contains("expected 8 tuples"),
            test -> assertThat(test).startsWith("passed The baseline is current"));
  }

  @Test
  void aKnownFailureIsSkipped() throws IOException {
    assertThat(endings(tck().baseline(baseline(FAILING))))
        .anyMatch(test -> test.startsWith("skipped " + FAILING))
        .noneMatch(test -> test.startsWith("failed"));
  }

  @Test
  void aBaselineThatListsWhatPassesFailsATest() throws IOException {
    assertThat(endings(tck().baseline(baseline(FAILING, PASSING))))
        .filteredOn(test -> test.startsWith("failed"))
        .singleElement()
        .asString()
        .contains(PASSING, "now passes");
  }
}
