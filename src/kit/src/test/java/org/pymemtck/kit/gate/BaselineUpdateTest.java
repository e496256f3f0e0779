package org.pymemtck.kit.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pymemtck.kit.gate.GateTest.HOLDER;
import static org.pymemtck.kit.gate.GateTest.NEWER;
import static org.pymemtck.kit.gate.GateTest.ONE;
import static org.pymemtck.kit.gate.GateTest.OTHER;
import static org.pymemtck.kit.gate.StagedRun.header;
import static org.pymemtck.kit.results.Status.ERROR;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.UNSUPPORTED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.Specification;

class BaselineUpdateTest {
  private final StagedRun run = new StagedRun();

  @Test
  void sortsAndKeepsEveryComment() {
    BaselineUpdate update =
        run.with(ONE, FAILED)
            .with(OTHER, UNSUPPORTED)
            .update("# profile: a remark\n\n# above\n" + ONE + " # beside\nINT-1 # mended since\n");

    assertThat(update.whole().text())
        .startsWith("# pymem-tck baseline, format 2\n# implementation: it\n# profile: documented\n")
        .containsSubsequence(
            "# profile: a remark",
            OTHER + " unsupported",
            "# above",
            ONE,
            "# beside",
            "# no longer listed: INT-1",
            "# mended since");
    assertThat(update.added()).containsExactly(OTHER + " unsupported");
    assertThat(update.dropped()).containsExactly("INT-1");
  }

  @Test
  void whatItWritesPassesAndASecondUpdateChangesNothing() {
    String text =
        run.with(ONE, ERROR)
            .with("TUP-3", FAILED)
            .update("# profile: a remark\n\n" + ONE + " failed # why")
            .whole()
            .text();

    assertThat(text).contains(ONE + " error  # why");
    assertThat(run.problems(text)).isEmpty();
    assertThat(run.update(text).whole().text()).isEqualTo(text);
  }

  @Test
  void adoptsTheNewerScenarios() {
    Baseline adopted = run.with(NEWER, FAILED).update("").whole();
    assertThat(adopted.text()).contains("# edition: " + Specification.EDITION, NEWER + " failed");
    assertThat(run.judged(adopted.text()).gate())
        .isEqualTo(new Results.Verdict(true, List.of(), List.of()));
  }

  @Test
  void oneLineStandsForAHolderOrAnOutlineThatEndedAlike() {
    run.with(HOLDER, UNSUPPORTED)
        .with("HOLD-1/containers.list_display", FAILED)
        .with("HOLD-1/containers.tuple_display/copied", FAILED)
        .with("INT-4", UNSUPPORTED)
        .with("TUP-4/one-tuple-more", FAILED);
    BaselineUpdate update = run.update("");
    assertThat(update.added())
        .containsExactlyInAnyOrder(
            HOLDER + " unsupported",
            "HOLD-1/containers.list_display failed",
            "HOLD-1/containers.tuple_display/copied failed",
            "INT-4/arrive unsupported",
            "TUP-4/one-tuple-more/size-3 failed",
            "TUP-4/one-tuple-more/size-1 failed");
    assertThat(run.problems(update.whole().text())).isEmpty();
  }

  @Test
  void aLineNeverStandsForWhatTheRunLeftOut() {
    assertThat(run.only("HOLD-5").with(HOLDER, UNSUPPORTED).update("").added())
        .containsExactly("HOLD-5/" + HOLDER + " unsupported");
  }

  @Test
  void dropsAHolderThatItsFileNoLongerHas() {
    BaselineUpdate update = run.update("containers.gone unsupported\nmine.boxed unsupported");
    assertThat(update.dropped()).containsExactly("containers.gone unsupported");
    assertThat(update.unloaded()).containsExactly("mine.boxed unsupported");
  }

  @Test
  void aNarrowedRunKeepsOtherLines() {
    assertThat(run.only("TUP-4").update(ONE + "\n" + OTHER).whole().text())
        .contains(OTHER)
        .doesNotContain(ONE);
  }

  @Test
  void keepsTheLinesOfFilesThatWereNotLoaded() {
    BaselineUpdate update =
        run.update(
            header("it", "documented", 2)
                + "# own scenarios of: TUP-3\nMINE-1/a\nCUSTOM/b\nHOLD-1/mine.f\nTUP-3/mine\nTUP-4/misspelt");

    assertThat(update.unloaded())
        .containsExactly("MINE-1/a", "CUSTOM/b", "HOLD-1/mine.f", "TUP-3/mine");
    assertThat(update.dropped()).containsExactly("TUP-4/misspelt");
    assertThat(update.whole().text())
        .contains(update.unloaded())
        .contains("# own scenarios of: TUP-3");
  }

  @Test
  void acceptsANewProfileOfTheSameImplementation() {
    assertThat(
            run.under("cpython-3.15")
                .update(header("it", "cpython-3.14", 2))
                .whole()
                .origin()
                .profile())
        .isEqualTo("cpython-3.15");
  }

  @Test
  void refusesAnotherImplementationsBaseline() {
    assertThatThrownBy(() -> run.update(header("cpython", "documented", 2)))
        .hasMessageContaining("made for cpython");
    assertThatThrownBy(() -> run.named("reference").update(ONE + " unsupported"))
        .hasMessageContaining("another implementation");
    assertThatThrownBy(() -> run.named("pypy").under("portable").update(ONE + " failed"))
        .hasMessageContaining("another implementation");
  }

  @Test
  void unsupportedLinesStandUnderWhatIsMissingAlsoAfterANarrowedUpdate() {
    run.with(ONE, UNSUPPORTED, "needs tuple(way=list): not yet")
        .with(OTHER, UNSUPPORTED, "it has no dicts\nat all")
        .with("SGL-3/one-object", UNSUPPORTED, "needs tuple: not yet")
        .with(NEWER, FAILED);
    String text = run.update("# why\n" + ONE + " unsupported").whole().text();

    assertThat(text)
        .endsWith(
            """
            %s failed

            # [missing] it has no dicts
            %s unsupported

            # [missing] tuple
            SGL-3/one-object unsupported
            # why
            %s unsupported
            """
                .formatted(NEWER, OTHER, ONE));
    assertThat(run.only("TUP-4").update(text).whole().text()).isEqualTo(text);
  }
}
