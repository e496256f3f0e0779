package org.example.tiny;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.pymemtck.kit.Tck;

class ConformanceTest {
  @TestFactory
  Stream<DynamicNode> features() {
    return Tck.of(new TinyRuntime())
        .profile("documented")
        .baseline(Path.of("tck.baseline"))
        .tests();
  }
}
