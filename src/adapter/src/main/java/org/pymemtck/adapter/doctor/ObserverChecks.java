package org.pymemtck.adapter.doctor;

import static org.pymemtck.adapter.doctor.Check.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Liveness;

/** That looking at a runtime changes nothing in it. */
final class ObserverChecks {
  private static final String DUTY =
      "What the adapter does for its own ends must not show in a count, a free list or a"
          + " generation.";
  private static final int READINGS = 4;

  private ObserverChecks() {}

  static List<Check> all() {
    return List.of(
        steady("referenceCount", visit -> visit.referenceCount(0)),
        steady("address", visit -> visit.use(Allocator.class).address(0)),
        steady("allocatedBlocks", Visit::blocks),
        steady("dictListLength", visit -> visit.use(FreeLists.class).dictListLength()),
        steady(
            "generationCounts", visit -> Arrays.toString(visit.generations().generationCounts())),
        new Check(Topic.OBSERVING, DUTY, adapter -> adapter.inSession(ObserverChecks::watching)));
  }

  private static Check steady(String operation, Function<Visit, ?> read) {
    return new Check(
        Topic.OBSERVING,
        DUTY,
        adapter ->
            adapter.inSession(
                visit -> {
                  visit.createMutable(0, 1);
                  Object first = read.apply(visit);
                  for (int reading = 1; reading < READINGS; reading++) {
                    Object next = read.apply(visit);
                    require(
                        next.equals(first),
                        "%s went from %s to %s, with nothing done but to ask for it"
                            .formatted(operation, first, next));
                  }
                }));
  }

  private static void watching(Visit visit) {
    visit.create(0, 1, Kind.INSTANCE);
    long before = visit.referenceCount(0);
    visit.use(Liveness.class).watch(0, 0);
    require(visit.referenceCount(0) == before, "watch takes a reference to the object");
  }
}
