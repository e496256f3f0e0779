package org.pymemtck.search.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.gate.Baseline;

class KnownFaultsTest {
  @TempDir Path folder;

  private KnownFaults known(boolean isWhole) throws IOException {
    String text = "HOLD-2/explored.old  # reported\nTUP-4 failed\n";
    Discovery found =
        new Discovery("MEM-1/explored.new", "", "", "", Discovery.Rank.CRASH, "", "", "", true);
    Path file = Files.writeString(folder.resolve("known"), text);
    return new KnownFaults(Baseline.read(file), List.of(found), isWhole);
  }

  @Test
  void anUpdateKeepsCommentsAndTheLinesOfOtherRuns() throws IOException {
    known(true).updated("cpython").write();

    assertThat(folder.resolve("known"))
        .content()
        .contains("\nMEM-1/explored.new failed\n", "\nTUP-4 failed\n")
        .endsWith("# no longer listed: HOLD-2/explored.old  # reported\n");
    assertThat(Baseline.read(folder.resolve("known")).entries()).hasSize(2);
  }

  @Test
  void aSearchThatRanOutOfTimeCallsNoLineOutdated() throws IOException {
    assertThat(known(true).outdated()).hasSize(1);
    assertThat(known(false).outdated()).isEmpty();
  }
}
