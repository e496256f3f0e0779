package org.pymemtck.kit.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.kit.BadInputException;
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
          format = 2                        | reads format 1
          extends = my.profile              | extends itself
          """)
  void aMistakeGetsItsLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> load("# mine\n" + line))
        .isInstanceOf(BadInputException.class)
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
    "3.15.0,free-threaded,cpython-3.14t,false",
    "3.16.0,'',cpython-3.15,false"
  })
  void aCpythonGetsTheProfileOfItsVersionAndBuild(
      String version, String build, String profile, boolean exact) {
    assertThat(ProfileChoice.of(new Descriptor("cpython", version, build)))
        .contains(new ProfileChoice(profile, exact));
  }
}
