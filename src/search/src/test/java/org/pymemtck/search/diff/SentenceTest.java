package org.pymemtck.search.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SentenceTest {
  @Test
  void aNounAgreesWithItsNumber() {
    String phrase = "the finaliser(s) of {names} has/have run {amount} time(s)";

    assertThat(Sentence.of(phrase, "\"a 7\"", 1))
        .isEqualTo("the finaliser of \"a 7\" has run 1 time");
    assertThat(Sentence.of(phrase, "\"a 1\"", 21))
        .isEqualTo("the finaliser of \"a 1\" has run 21 times");
  }

  @Test
  void aVerbAgreesWithItsNames() {
    assertThat(Sentence.of("{names} is/are( each) {state}", "\"a\" and \"b\"", "one object"))
        .isEqualTo("\"a\" and \"b\" are one object");
    assertThat(Sentence.of("{names} give(s) {name}", "\"w 1\"", "nothing"))
        .isEqualTo("\"w 1\" gives nothing");
  }

  @Test
  void aValueIsTakenAsItIs() {
    assertThat(Sentence.of("{name} is {object}", "$1", "{x} a/b (s)"))
        .isEqualTo("$1 is {x} a/b (s)");
  }

  @Test
  void aPhraseThatHasLostAParameterIsNoticed() {
    assertThatThrownBy(() -> Sentence.of("{name} is released", "a", "b"))
        .hasMessageContaining("too many values");
  }
}
