package org.pymemtck.search.explore;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgramTest {
  private final Program program =
      Program.read("str\tbox\tBox\tbox = Box()\tBox.add\theld = box.add(x)");

  @Test
  void isWrittenAsAHolderOrAsACall() {
    assertThat(program.function("f"))
        .isEqualTo("def f(x: str):\n    box = Box()\n    held = box.add(x)\n    return box\n");
    assertThat(program.call("f"))
        .isEqualTo("def f(x: str):\n    box = Box()\n    return box.add(x)\n");
  }

  @Test
  void losesItsLastStepFirstSoThatAnEarlierFaultGetsTheBlame() {
    assertThat(program.simpler())
        .extracting(each -> each.last().callee())
        .containsExactly("Box", "Box.add");
  }

  @Test
  void anAttemptIsWrittenOnTwoLines() {
    Program failing = Program.read("\theld\tf\twith contextlib.suppress(Exception): f(x)");

    assertThat(failing.operation("kept"))
        .isEqualTo(
            """
            def kept(x) -> None:
                with contextlib.suppress(Exception):
                    f(x)
            """);
  }
}
