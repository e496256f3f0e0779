package org.pymemtck.kit.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pymemtck.kit.gate.GateTest.ONE;
import static org.pymemtck.kit.gate.StagedRun.header;
import static org.pymemtck.kit.results.Status.ERROR;
import static org.pymemtck.kit.results.Status.FAILED;
import static org.pymemtck.kit.results.Status.PASSED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.results.Status;

class SymptomsInBaselinesTest {
  private static final String TRIAL = "HOLD-1/containers.deque";

  private final StagedRun run = new StagedRun().only("CONTAINERS.DEQUE");

  private String written() {
    return run.update("").whole().text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true  | FAILED | the count rose by 1,500 in 500 calls | the count rose by 7 in 20 calls
          true  | FAILED | a "Box" #1 at 0x7f00aa holds it      | a "Box" #1 at 0x55bb holds it
          true  | FAILED | expected x to be [], found [1, 'a']  | expected x to be [], found ['b']
          true  | FAILED | no file '/home/me/a.py' there        | no file '/builds/7/a.py' there
          true  | FAILED | it leaks;def varied(x):              | it leaks;def other(x):
          true  | ERROR  | it was killed by SIGSEGV             | it was killed by SIGABRT
          false | FAILED | a Box holds the object               | a Pair holds the object
          false | FAILED | a Box2 holds the object              | a Box3 holds the object
          false | FAILED | it holds a Box                       | it holds a Boxer
          false | FAILED | the count rose by 5                  | the count fell by 5
          false | FAILED | it leaks                             | it leaks;;it is cleared
          false | ERROR  | no answer within 10 s                | it was killed by SIGSEGV
          """)
  void aWrittenLineExcusesTheSameFailureAndNoOther(
      boolean same, Status status, String then, String now) {
    run.with(TRIAL, status, then.replace(';', '\n'));
    String baseline = written();
    assertThat(run.problems(baseline)).isEmpty();
    assertThat(run.update(baseline).whole().text()).isEqualTo(baseline);

    run.with(TRIAL, status, now.replace(';', '\n'));

    assertThat(run.problems(baseline).isEmpty()).isEqualTo(same);
    assertThat(run.problems(run.update(baseline).whole().text())).isEmpty();
  }

  @Test
  void aLineWithoutOneExcusesAnyUntilAnUpdateGivesItOne() {
    String old = header("it", "documented", 2) + "# above\n" + TRIAL + " failed  # beside\n";
    run.with(TRIAL, FAILED, "it leaks").with(TRIAL + "/copied", FAILED, "a copy leaks");

    assertThat(run.problems(old)).isEmpty();
    assertThat(run.update(old).whole().text())
        .endsWith(
            "# above\n%1$s failed \"a copy leaks\"  # beside\n%1$s failed \"it leaks\"\n"
                .formatted(TRIAL));
  }

  @Test
  void aVariationThatCrashesGetsItsOwnLineBesideAHolderThatFails() {
    run.with(TRIAL, FAILED, "it leaks").with(TRIAL + "/copied", ERROR, "it crashes");

    assertThat(written()).contains(TRIAL + "/copied error \"it crashes\"");
    assertThat(run.problems(written())).isEmpty();
  }

  @Test
  void outdatedLinesCanBeAllowedAndANewSymptomCannot() {
    run.with(TRIAL, FAILED, "it leaks");
    String baseline = written();
    run.allowingOutdatedLines();

    assertThat(run.with(TRIAL, FAILED, "it is cleared").problems(baseline))
        .isNotEmpty()
        .allMatch(each -> each.contains("with a symptom that known does not list"));
    assertThat(run.with(TRIAL, PASSED).problems(baseline)).isEmpty();
    assertThat(run.judged(baseline).gate().notices()).anyMatch(it -> it.contains("now passes"));
    assertThat(run.only("TUP-4").problems(ONE + "-misspelt failed")).hasSize(1);
  }
}
