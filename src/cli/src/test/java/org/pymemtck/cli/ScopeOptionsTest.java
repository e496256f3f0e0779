package org.pymemtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ScopeOptionsTest {
  private static int jobs(String arguments) {
    ScopeOptions scope = new ScopeOptions();
    Target target = new Target();
    new CommandLine(scope).addMixin("target", target).parseArgs(arguments.split(" "));
    return scope.jobs(target).count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--thorough", "--impl reference:portable", "--python python3"})
  void theKitsOwnImplementationsGetEveryCore(String arguments) {
    assertThat(jobs(arguments)).isEqualTo(Runtime.getRuntime().availableProcessors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--exec adapter", "--classpath a.jar", "--classpath a.jar --impl mine"})
  void othersAdaptersGetOneJobUnlessTheyAsk(String arguments) {
    assertThat(jobs(arguments)).isOne();
    assertThat(jobs(arguments + " --jobs 5")).isEqualTo(5);
  }

  @Test
  void aRunNeedsAJob() {
    assertThatThrownBy(() -> jobs("--jobs 0")).hasMessageContaining("from 1 to 256 jobs");
  }
}
