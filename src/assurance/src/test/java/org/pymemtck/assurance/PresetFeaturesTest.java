package org.pymemtck.assurance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.reference.ReferenceImplementation;

/**
 * The features against the reference, in small pieces. These are the only tests of the mutation
 * run, which can then give each mutant just the pieces that reach it.
 */
class PresetFeaturesTest {
  /** Each takes longer than a whole feature, and every surviving mutant would wait for it. */
  private static final Set<String> LONG =
      Set.of("DICT-11/deep-nest", "HOLD-4/simplest", "GC-26/die-young", "GC-26/looked-at");

  static Stream<Arguments> pieces() {
    Stream<Arguments> documented =
        Specification.bundled().features().stream()
            .map(
                feature ->
                    feature.scenarios().stream()
                        .filter(each -> !each.needsPython() && !each.thorough())
                        .map(ScenarioSpec::outline)
                        .filter(id -> !LONG.contains(id))
                        .distinct()
                        .collect(joining(" ")))
            .filter(ids -> !ids.isEmpty())
            .map(ids -> Arguments.of("documented", ids));
    // The other presets add the rules on which their designs depart from the documented one.
    return Stream.concat(
        documented,
        Stream.of(
            Arguments.of("cpython-3.11", "RUN-2 GC-8 GC-9"),
            Arguments.of("cpython-3.12", "IMM-1 IMM-2 GC-12 GC-19 GC-20 GC-23 TUP-10 TUP-11"),
            Arguments.of("cpython-3.14", "SGL-3 IMM-1 RUN-2 RUN-3 TUP-10 GC-2 GC-8 GC-12 REF-15"),
            Arguments.of("cpython-3.14-incremental", "GC-7 GC-10 GC-26/looked-at"),
            Arguments.of("cpython-3.14t", "REF-4"),
            Arguments.of("cpython-3.15", "TUP-10 WEAK-4 REF-15")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("pieces")
  void pass(String preset, String ids) {
    Results results =
        Tck.of(ReferenceImplementation.preset(preset)).rules(ids.split(" ", -1)).strict().run();

    assertThat(results.gate().problems()).isEmpty();
  }
}
