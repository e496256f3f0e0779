package org.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pymemtck.kit.Tck;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.remote.jvm.JvmImplementations;
import org.pymemtck.spi.Implementation;

class ConformanceTest {
  @TestFactory
  Stream<DynamicNode> features() {
    return Tck.of(new ReferenceImplementation()).edition(1).strict().tests();
  }

  @Test
  void aRuntimeInAChildProcessPasses() throws URISyntaxException {
    URL jar = ReferenceImplementation.class.getProtectionDomain().getCodeSource().getLocation();
    try (Implementation child =
        JvmImplementations.start(Path.of(jar.toURI()).toString(), null, Duration.ofMinutes(1))) {
      assertThat(Tck.of(child).rules("TUP-4").strict().run().gateFailed()).isFalse();
    }
  }

  @Test
  void aScenarioThatFailsIsATestThatFails() {
    DynamicContainer feature =
        (DynamicContainer)
            Tck.of(ReferenceImplementation.preset("cpython-3.14"))
                .profile("documented")
                .rules("TUP-4/one-tuple-more/size-3")
                .tests()
                .findFirst()
                .orElseThrow();
    DynamicTest scenario = (DynamicTest) feature.getChildren().findFirst().orElseThrow();

    assertThatThrownBy(scenario.getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("expected 8 tuples");
  }
}
