package org.pymemtck.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.Lifecycle;

@PropertyDefaults(tries = 150)
class HeapPropertiesTest {
  private static final int STEPS = 200;

  @Provide
  Arbitrary<String> presets() {
    return Arbitraries.of(Presets.names());
  }

  @Property(seed = "1")
  void countsEqualTheRealNumberOfReferences(@ForAll("presets") String preset, @ForAll long seed) {
    afterEachStep(
        new RandomHeap(preset, seed),
        heap -> {
          List<RandomHeap.Node> references = new ArrayList<>(Arrays.asList(heap.slots));
          heap.alive().forEach(node -> references.addAll(Arrays.asList(node.items)));
          for (RandomHeap.Node node : heap.alive()) {
            assertThat(heap.vm.memory().counts().countOf(node.address))
                .isEqualTo(Collections.frequency(references, node));
          }
        });
  }

  @Property(seed = "2")
  void ringsStayWholeAndHoldEachTrackedObjectOnce(
      @ForAll("presets") String preset, @ForAll long seed) {
    afterEachStep(
        new RandomHeap(preset, seed),
        heap -> {
          CollectorHeads heads = heap.use(CollectorHeads.class);
          List<Long> members = new ArrayList<>();
          for (int generation = 0; generation < 3; generation++) {
            long at = heads.sentinel(generation);
            do {
              long next = heads.headAt(at).next();
              assertThat(heads.headAt(next).previous()).isEqualTo(at);
              at = next;
            } while (at != heads.sentinel(generation) && members.add(Rings.objectOf(at)));
          }
          assertThat(members)
              .containsExactlyInAnyOrderElementsOf(
                  heap.alive().stream()
                      .map(node -> node.address)
                      .filter(heap.vm.gc().tracker()::isTracked)
                      .toList());
        });
  }

  @Property(seed = "3")
  void aFullCollectionFreesExactlyWhatIsUnreachable(
      @ForAll("presets") String preset, @ForAll long seed) {
    RandomHeap heap = new RandomHeap(preset, seed);
    afterEachStep(heap, same -> assertThat(heap.alive()).containsAll(heap.reachable()));

    heap.use(Collector.class).collectAll();

    assertThat(heap.alive()).containsExactlyInAnyOrderElementsOf(heap.reachable());
  }

  @Property(seed = "4")
  void nothingIsLeftAfterFinalisation(@ForAll("presets") String preset, @ForAll long seed) {
    RandomHeap heap = new RandomHeap(preset, seed);
    afterEachStep(heap, same -> {});

    heap.use(Lifecycle.class).finaliseRuntime();

    assertThat(heap.alive()).isEmpty();
    assertThat(heap.use(Allocator.class).allocatedBlocks()).isZero();
  }

  private static void afterEachStep(RandomHeap heap, Consumer<RandomHeap> check) {
    for (int step = 0; step < STEPS; step++) {
      heap.step();
      check.accept(heap);
    }
  }
}
