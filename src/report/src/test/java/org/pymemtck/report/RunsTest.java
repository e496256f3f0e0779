package org.pymemtck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.NOT_APPLICABLE;
import static org.pymemtck.kit.results.Status.PASSED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

class RunsTest {
  @TempDir Path folder;

  private Path saved(String name, SampleRun run) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve(name)).resolve(RunOutputs.RESULTS),
        ResultsJson.write(run.results()));
  }

  private static SampleRun shard(String shard, String id, Status status) {
    return new SampleRun().shard(shard).with(id, status);
  }

  @Test
  void shardsInAnyOrderAreOneRunInTheOrderOfTheFeatures() throws IOException {
    saved("a", shard("2/2", "TUP-4/exactly-full", PASSED));
    saved("b", shard("1/2", "DICT-1/exactly-full", PASSED));
    Results joined = Runs.read(List.of(folder)).get(0);
    assertThat(joined.scenarios())
        .extracting(ScenarioResult::rule)
        .containsExactly("TUP-4", "DICT-1");
    assertThat(joined.conformant()).isTrue();
  }

  @Test
  void oneRedShardMakesTheRunRed() throws IOException {
    saved("a", shard("1/2", "INT-1/a", PASSED));
    saved("b", shard("2/2", "INT-1/b", FAILED));
    assertThat(Runs.read(List.of(folder)).get(0).gate())
        .isEqualTo(new Results.Verdict(false, List.of("INT-1/b failed")));
  }

  @Test
  void shardsThatEachHadNothingToRunAreNoPass() throws IOException {
    saved("a", shard("1/2", "INT-1/a", NOT_APPLICABLE));
    saved("b", shard("2/2", "INT-1/b", NOT_APPLICABLE));
    assertThat(Runs.read(List.of(folder)).get(0).gateFailed()).isTrue();
  }

  @Test
  void theShardsOfTwoRunsStayApart() throws IOException {
    for (String shard : List.of("1", "2")) {
      saved(shard + "-old", shard(shard + "/2", "INT-1/" + shard, PASSED));
      saved(shard + "-new", shard(shard + "/2", "INT-1/" + shard, PASSED).of("3.15.0", "p"));
    }
    assertThat(Runs.read(List.of(folder))).hasSize(2).allMatch(run -> run.scenarios().size() == 2);
  }

  @Test
  void everyMissingShardIsNamed() throws IOException {
    Path only = saved("a", shard("2/3", "INT-1/a", PASSED));
    assertThatThrownBy(() -> Runs.read(List.of(only)))
        .hasMessageContaining("missing shard 1/3, 3/3");
  }

  @Test
  void shardsThatOverlapAreRefused() throws IOException {
    saved("a", shard("1/2", "INT-1/a", PASSED));
    saved("b", shard("2/2", "INT-1/a", PASSED));
    assertThatThrownBy(() -> Runs.read(List.of(folder))).hasMessageContaining("options differed");
  }

  @Test
  void aHoldersFileThatNoShardCouldTryFailsTheJoin() throws IOException {
    saved("a", shard("1/2", "INT-1/a", PASSED).with("HOLD-1/mine.f", Status.UNSUPPORTED));
    saved("b", shard("2/2", "INT-1/b", PASSED).with("HOLD-1/mine.g", Status.UNSUPPORTED));
    Results joined = Runs.read(List.of(folder)).get(0);
    assertThat(joined.gateFailed()).isTrue();
    assertThat(Runs.problemsOfTheJoin(joined)).singleElement().asString().contains("of mine.py");

    saved("b", shard("2/2", "HOLD-1/mine.g", PASSED));
    assertThat(Runs.read(List.of(folder)).get(0).gateFailed()).isFalse();
  }
}
