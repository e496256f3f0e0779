package org.pymemtck.assurance.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.measure.Discovery;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.spi.Implementation;

/** The scenarios that see free lists by addresses alone. */
class FromOutsideTest {
  private static final Set<String> RULES =
      Set.of("TUP-3", "TUP-4", "TUP-5", "DICT-1", "DICT-2", "DICT-4");
  private static final String[] DEPTHS = {
    "TUP-3/outside", "TUP-4/outside", "DICT-1/outside", "DICT-4/outside"
  };

  /** Only a subclass shows the last, and the scenario from outside makes none with a table. */
  static Stream<Fault> faultsOfTheLists() {
    return Stream.concat(TupleFaults.ALL.stream(), DictFaults.ALL.stream())
        .filter(fault -> RULES.contains(fault.rule()))
        .filter(fault -> !fault.what().equals("a table is kept only if its dict is"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faultsOfTheLists")
  void aFaultOfAListShowsFromOutside(Fault fault) {
    assertThat(
            Tck.of(fault.runtime())
                .profile("documented")
                .rules(fault.rule())
                .tags("@edition-3")
                .thorough()
                .run()
                .scenarios())
        .anyMatch(each -> each.id().contains("/outside") && each.status() == Status.FAILED);
  }

  @Test
  void theValuesAreFoundAndNotTakenFromTheProfile() {
    Implementation odd =
        new ReferenceImplementation(Presets.DOCUMENTED.named("odd").withTupleListDepth(2100));

    assertThat(depths(odd))
        .extracting(each -> each.remarks().found())
        .containsExactlyInAnyOrder(
            Map.of("largest recycled tuple", "20"),
            Map.of("tuple list depth", "2100"),
            Map.of("dict list depth", "80"),
            Map.of("keys list depth", "80"));
  }

  @Test
  void anAllocatorThatReusesBlocksIsNoFreeList() {
    Implementation listless =
        Broken.part(
            FreeList.class,
            sound ->
                new FreeList(sound) {
                  @Override
                  public boolean offer(long dead, int depth) {
                    return false;
                  }
                });

    assertThat(depths(listless))
        .allMatch(each -> each.status() == Status.FAILED)
        .allSatisfy(each -> assertThat(each.message()).endsWith("found none"));
    assertThat(new Discovery(listless).profile())
        .contains("# tuple list depth: found none")
        .doesNotContain("\ntuple list depth =");
  }

  static Stream<Implementation> idsThatSayNothing() {
    AtomicLong serial = new AtomicLong();
    return Stream.of(
        Broken.answering("address", 4096L),
        Broken.altering("address", (vm, sound) -> serial.incrementAndGet()),
        Broken.altering("address", (vm, sound) -> (long) sound % 13));
  }

  @ParameterizedTest
  @MethodSource("idsThatSayNothing")
  void idsThatSayNothingGiveNoVerdict(Implementation runtime) {
    assertThat(depths(runtime)).extracting(ScenarioResult::status).containsOnly(Status.UNSUPPORTED);
  }

  @Test
  void discoveryDoesNotGuessThatACollectionUntracks() {
    assertThat(new Discovery(Broken.answering("isTracked", true)).profile())
        .contains("# tuple untracking: found that a tuple of strings is still tracked");
    assertThat(new Discovery(Broken.answering("isTracked", false)).profile())
        .contains("# tuple untracking: found that not even a tuple of an instance is tracked");
  }

  private static List<ScenarioResult> depths(Implementation runtime) {
    return Tck.of(runtime).profile("documented").rules(DEPTHS).run().scenarios();
  }
}
