package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.Tck;
import org.pymemtck.reference.ReferenceImplementation;

class BadInputTest {
  @Test
  void whateverTckIsGivenItThrowsTheExceptionThatUsersCatch() {
    Path missing = Path.of("missing");
    List<Consumer<Tck>> mistakes =
        List.of(
            tck -> tck.features(missing),
            tck -> tck.holders(missing),
            tck -> tck.baseline(missing),
            tck -> tck.profile("missing").run(),
            tck -> tck.tags("missing and").tests());

    for (Consumer<Tck> mistake : mistakes) {
      assertThatThrownBy(() -> mistake.accept(Tck.of(new ReferenceImplementation())))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("missing");
    }
  }
}
