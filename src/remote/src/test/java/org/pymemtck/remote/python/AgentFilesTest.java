package org.pymemtck.remote.python;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AgentFilesTest {
  @Test
  void everyFileOfTheAgentIsUnpackedAndDeletedAgain() throws IOException {
    Path folder = AgentFiles.unpack(Map.of());

    assertThat(namesIn(folder))
        .isEqualTo(
            namesIn(Path.of(System.getProperty("pymem.root"), "src/remote/src/main/python")));
    AgentFiles.delete(folder);
    assertThat(folder).doesNotExist();
  }

  private static Set<Path> namesIn(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(file -> file.toString().matches(".*\\.(py|c|h)"))
          .map(folder::relativize)
          .collect(toSet());
    }
  }
}
