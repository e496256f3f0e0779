package org.pymemtck.search.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramTest {
  private final Program program =
      new Program("add", "str", List.of("held = Box()", "held.add(x)", "held.clear()"));

  @Test
  void survivesItsLine() {
    assertThat(Program.read(program.line())).isEqualTo(program);
  }

  @Test
  void aSimplerOneLosesALaterStatementOrTheAnnotation() {
    assertThat(program.simpler())
        .extracting(Program::line)
        .containsExactly(
            "add\tstr\theld = Box()\theld.add(x)",
            "add\tstr\theld = Box()\theld.clear()",
            "add\t\theld = Box()\theld.add(x)\theld.clear()");
  }

  @Test
  void anAttemptIsWrittenOnTwoLines() {
    Program failing = new Program("f", "", List.of("with contextlib.suppress(Exception): f(x)"));

    assertThat(failing.function("kept"))
        .isEqualTo(
            """
            def kept(x):
                held = None
                with contextlib.suppress(Exception):
                    f(x)
                return held
            """);
  }
}
