package org.pymemtck.kit.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Descriptor;

class ProfilesTest {
  @TempDir Path folder;

  private Profile load(String text) throws IOException {
    return Profiles.load(Files.writeString(folder.resolve("my.profile"), text).toString());
  }

  @Test
  void twoLinesChangeOneLimitAndInheritTheRest() throws IOException {
    Profile profile = load("extends = cpython-3.15\ntuple list depth = 500\n");

    assertThat(profile.limit("tuple list depth")).isEqualTo(500);
    assertThat(profile.limit("largest cached integer")).isEqualTo(1024);
    assertThat(profile.applies("REF-7/as-null")).isFalse();
    assertThat(profile.applies("REF-7")).isTrue();
  }

  @Test
  void theDocumentedNumbersAreTheOnesAskedFor() {
    assertThat(
            Stream.of(
                    "smallest cached integer",
                    "largest cached integer",
                    "largest recycled tuple",
                    "tuple list depth",
                    "dict list depth",
                    "keys list depth",
                    "generation 0 threshold",
                    "generation 1 threshold",
                    "generation 2 threshold")
                .map(Profiles.load("documented")::limit))
        .containsExactly(-5L, 256L, 20L, 8L, 80L, 80L, 700L, 10L, 10L);
  }

  @Test
  void everyBundledDifferenceHasItsReason() {
    assertThat(
            Profiles.BUNDLED.stream()
                .flatMap(name -> Profiles.load(name).settings().stream())
                .filter(each -> !each.value().equals(each.documented())))
        .isNotEmpty()
        .allSatisfy(each -> assertThat(each.reason()).isNotBlank());
  }

  @Test
  void aRuleOrOutlineTakesBackTheExclusionsWithinIt() throws IOException {
    Profile profile = load("extends = cpython-3.14\napplicable = REF-7, IMM-1/singleton\n");

    assertThat(profile.applies("REF-7/as-null")).isTrue();
    assertThat(profile.applies("IMM-1/singleton/value-the-empty-frozenset")).isTrue();
  }

  @Test
  void everyIdInABundledProfileNamesAScenario() {
    assertThat(Profiles.BUNDLED.stream().flatMap(name -> Profiles.load(name).namedIds().stream()))
        .isNotEmpty()
        .allMatch(Specification.bundled()::selectsAny);
  }

  @Test
  void knownFaultsAreInheritedAndCanBeTakenBack() throws IOException {
    Files.writeString(
        folder.resolve("parent.profile"),
        "known = TUP-5, GC-20/through because of bug #12\nknown error = DICT-11 because it overflows");
    Profile profile = load("extends = parent.profile\nnot known = TUP-5/every-size");

    assertThat(known(profile, "GC-20/through", Status.FAILED)).containsOnly("of bug #12");
    assertThat(known(profile, "TUP-5/every-size", Status.FAILED)).isEmpty();
    assertThat(known(profile, "TUP-5", Status.FAILED)).isNotEmpty();
    assertThat(known(profile, "TUP-5", Status.ERROR)).isEmpty();
    assertThat(known(profile, "DICT-11", Status.ERROR)).containsOnly("it overflows");
  }

  private static Stream<String> known(Profile profile, String id, Status status) {
    return profile
        .specification()
        .selectedBy(id)
        .flatMap(each -> profile.knownFaults(new Descriptor("it", "", "")).listedFor(each).stream())
        .filter(fault -> fault.explains(status, ""))
        .map(KnownFault::reason);
  }

  @Test
  void holdersThatTheRunDidNotLoadMayBeNamed() throws IOException {
    assertThat(load("known = HOLD-1/mine.formatter because it leaks").namedIds())
        .containsExactly("HOLD-1/mine.formatter");
  }

  @Test
  void aFileInWindows1252GetsItsLineAndTheCause() throws IOException {
    Path file =
        Files.write(
            folder.resolve("my.profile"),
            "extends = portable\r\n# café".getBytes(Charset.forName("windows-1252")));

    assertThatThrownBy(() -> Profiles.load(file.toString()))
        .hasMessageContainingAll("my.profile:2: ", "0xE9", "Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2000 #ours", "2000 # ours", "2000\t#ours because we like it"})
  void aHashAfterAValueBeginsAComment(String value) throws IOException {
    assertThat(load("tuple list depth = " + value).limit("tuple list depth")).isEqualTo(2000);
  }

  @Test
  void readsAsPeopleSaveIt() throws IOException {
    Profile profile =
        load(
            String.join(
                "\r\n",
                "\uFEFFextends = documented  ",
                "",
                "# a comment",
                "not applicable = tup-4 because we say so",
                "Tuple List Depth =\u00A09 "));

    assertThat(profile.applies("TUP-4")).isFalse();
    assertThat(profile.limit("tuple list depth")).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tuple list dept = 9               | Did you mean "tuple list depth"?
          extends = cpython-314             | Did you mean "cpython-3.14"?
          not applicable = TUP-44 because x | Did you mean "TUP-4"?
          not applicable = TUP-4            | say why
          tuple list depth = eight          | takes a whole number
          empty frozenset = frash           | Did you mean "fresh"?
          known = TUP-4                     | say why
          known = TUP-4/nope because x      | no rule or scenario has the id
          for = cpython                     | expected a name, versions
          for = cpython 3.15 to 3.14        | the older version first
          format = 2                        | reads format 1
          extends = my.profile              | extends itself
          """)
  void aMistakeGetsItsLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> load("# mine\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("my.profile:2: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "3.9.0,'',cpython-3.11,false",
    "3.13.2,'',cpython-3.13,true",
    "3.14.4,'',cpython-3.14-incremental,true",
    "3.14.5,'',cpython-3.14,true",
    "3.14.7,free-threaded,cpython-3.14t,true",
    "3.14.7,'debug, free-threaded',cpython-3.14t,true",
    "3.15.0rc1,debug,cpython-3.15,true"
  })
  void aCpythonGetsTheProfileOfItsVersionAndBuild(
      String version, String build, String profile, boolean exact) {
    assertThat(ProfileChoice.of(new Descriptor("cpython", version, build)))
        .contains(new ProfileChoice(profile, exact));
  }

  @Test
  void aVersionWithNoProfileGetsTheNearest() {
    assertThat(ProfileChoice.of(new Descriptor("cpython", "4.0.0", "free-threaded")).orElseThrow())
        .matches(choice -> !choice.exact() && choice.profile().endsWith("t"));
  }
}
