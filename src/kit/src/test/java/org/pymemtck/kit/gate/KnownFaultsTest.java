package org.pymemtck.kit.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.kit.results.Status.ERROR;
import static org.pymemtck.kit.results.Status.FAILED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnownFaultsTest {
  private static final String FORMATTER = "HOLD-1/text.formatter";
  private static final String LEAK =
      "the cycle is alive: a formatteriterator holds the object, and the collector does not track it";
  private static final String OTHER_LEAK = LEAK.replace("formatteriterator", "Scanner");

  private final StagedRun run = new StagedRun().ofCpython("3.14.8", "").only("TEXT.FORMATTER");

  @TempDir Path folder;

  private String profile(String text) throws IOException {
    return Files.writeString(folder.resolve("my.profile"), text).toString();
  }

  private List<String> notices() {
    return run.judged(null).gate().notices();
  }

  @Test
  void onlyItsOwnSymptomIsTheFault() {
    assertThat(run.with(FORMATTER, FAILED, LEAK).problems(null)).isEmpty();
    assertThat(notices()).isEmpty();
    assertThat(run.with(FORMATTER, FAILED, OTHER_LEAK).problems(null))
        .isNotEmpty()
        .allMatch(each -> each.contains("not as it is known to (the iterators behind"));
    assertThat(run.with(FORMATTER, ERROR, "it was killed by SIGSEGV").problems(null)).isNotEmpty();
  }

  @Test
  void everyParagraphMustShowASymptomInItsFirstLine() {
    String source = "\ndef varied(x):\n\n    return x";

    assertThat(run.with(FORMATTER, FAILED, LEAK + source + "\n\n" + LEAK).problems(null)).isEmpty();
    assertThat(run.with(FORMATTER, FAILED, LEAK + "\n\n" + OTHER_LEAK).problems(null)).isNotEmpty();
    assertThat(run.with(FORMATTER, FAILED, OTHER_LEAK + "\n" + LEAK).problems(null)).isNotEmpty();
  }

  @Test
  void aKnownCrashExcusesNoHang() {
    String id = "WEAK-1/any-object/type-a-thread-s-local-store";
    String crash = "it ended\nlast operation: {}\nprocess: exit status 134 (signal 6, SIGABRT)";
    run.only("WEAK-1").thorough();

    assertThat(run.with(id, ERROR, crash).problems(null)).isEmpty();
    assertThat(run.with(id, ERROR, "no answer\nprocess: killed").problems(null)).hasSize(1);
  }

  @Test
  void aFaultBelongsToItsReleasesAndBuilds() {
    String id = "HOLD-1/containers.context_keys";
    run.only("CONTAINERS.CONTEXT_KEYS").with(id, FAILED, LEAK.replace("formatteriterator", "keys"));

    assertThat(run.ofCpython("3.12.1", "").problems(null)).isEmpty();
    assertThat(run.ofCpython("3.14.7", "free-threaded").problems(null)).isEmpty();
    assertThat(run.ofCpython("3.14.8", "free-threaded").problems(null)).isNotEmpty();
    assertThat(run.ofCpython("3.14.7", "").problems(null)).isNotEmpty();
  }

  @Test
  void aForkGetsTheFaultsOfTheProfileThatItExtendsAndNoNotice() throws IOException {
    run.named("fork").under(profile("extends = cpython-3.14"));

    assertThat(notices()).isEmpty();
    assertThat(run.with(FORMATTER, FAILED, LEAK).problems(null)).isEmpty();
    assertThat(run.under("portable").problems(null)).isNotEmpty();
  }

  @Test
  void aUsersLineTakesAnyFailureAndCanTakeARowBack() throws IOException {
    run.under(profile("extends = cpython-3.14\nknown = text.formatter because so"));
    assertThat(run.with(FORMATTER, FAILED, OTHER_LEAK).problems(null)).isEmpty();

    run.under(profile("extends = cpython-3.14\nnot known = HOLD-1"));
    assertThat(run.with(FORMATTER, FAILED, LEAK).problems(null)).isNotEmpty();
  }

  @Test
  void aFaultThatNowPassesGetsANotice() throws IOException {
    assertThat(run.problems(null)).isEmpty();
    assertThat(notices())
        .singleElement()
        .asString()
        .contains(FORMATTER + " now passes", "cpython.faults:");

    run.under(profile("known = TUP-4/one-tuple-more because it once failed")).only("TUP-4");
    assertThat(notices()).singleElement().asString().contains("my.profile:1", "it once failed");
    run.only("TUP-4/one-tuple-more/size-3");
    assertThat(notices()).isEmpty();
  }
}
