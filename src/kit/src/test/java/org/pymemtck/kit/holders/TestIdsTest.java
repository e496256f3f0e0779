package org.pymemtck.kit.holders;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TestIdsTest {
  @Test
  void anIdHasTheFileTheClassTheFunctionAndPlainParameters() {
    assertThat(
            TestIds.of(List.of("t/test_a.py::B::test_c[1-x]", "t/test_a.py::test_d", "t/b.py::")))
        .containsExactly("test_a.B.test_c/1-x", "test_a.test_d", "b.all");
  }

  @Test
  void parametersThatAnIdCannotHoldStayApartAndDoNotDependOnEachOther() {
    List<String> keys =
        List.of("a b", "a,b", "a/b", "a::b", "1.5", "", "\"", "x".repeat(500), "A", "a").stream()
            .map(parameters -> "test_a.py::test_b[" + parameters + "]")
            .toList();

    List<String> ids = TestIds.of(keys);

    assertThat(ids).allMatch(id -> id.matches("test_a\\.test_b/[\\w-]{1,40}"));
    assertThat(ids.stream().map(id -> id.toLowerCase(Locale.ROOT))).doesNotHaveDuplicates();
    assertThat(TestIds.of(keys.subList(1, 2))).containsExactly(ids.get(1));
  }

  @Test
  void filesOfOneNameAreToldApartByTheirFolders() {
    assertThat(TestIds.of(List.of("x/test_a.py::test_b", "y/test_a.py::test_b")))
        .containsExactly("x_test_a.test_b", "y_test_a.test_b");
  }
}
