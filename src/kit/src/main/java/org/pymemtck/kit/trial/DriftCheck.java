package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.NotApplicableException;

/** HOLD-3: making and releasing a holder again and again must move no count. */
@API(status = INTERNAL)
public final class DriftCheck {
  /** A leak goes on through every round. A cache or a free list fills up, and then stands still. */
  private static final List<Integer> ROUNDS = List.of(12, 100, 500, 500);

  private static final String REPEATING = "__import__('pymem_trial.repeating').repeating";

  /** What is read, in the order of an observation's fields. */
  private enum Gauge {
    OBJECT("the reference count of the object", "sys.getrefcount(x)", true, true),
    TYPE("the reference count of the type %s", "sys.getrefcount(kind)", true, true),
    NONE("the reference count of None", "sys.getrefcount(None)", false, true),
    BLOCKS("the number of allocated blocks", "sys.getallocatedblocks()", true, false);

    private final String words;
    private final String reading;
    private final boolean mayNotRise;
    private final boolean mayNotFall;

    Gauge(String words, String reading, boolean mayNotRise, boolean mayNotFall) {
      this.words = words;
      this.reading = reading;
      this.mayNotRise = mayNotRise;
      this.mayNotFall = mayNotFall;
    }
  }

  private record Drift(int number, Gauge gauge, long moved, int times, String type) {
    /** A fault moves a count by at least one each time. Noise is far below half of that. */
    boolean suspicious() {
      return 2 * Math.abs(moved) >= times && (moved > 0 ? gauge.mayNotRise : gauge.mayNotFall);
    }
  }

  private DriftCheck() {}

  /** The first case that moves a count in every round. */
  public static Optional<Fault> of(HolderTrial trial) {
    List<Drift> first = read(trial, ROUNDS.get(0), "None");
    if (first.isEmpty()) {
      throw new NotApplicableException("the holder offers no such variation");
    }
    return first.stream()
        .filter(Drift::suspicious)
        .flatMap(drift -> confirmed(trial, drift).stream())
        .findFirst()
        .map(drift -> fault(trial, drift));
  }

  private static Optional<Drift> confirmed(HolderTrial trial, Drift first) {
    Optional<Drift> latest = Optional.of(first);
    for (int times : ROUNDS.subList(1, ROUNDS.size())) {
      latest =
          latest.flatMap(
              unused ->
                  read(trial, times, "[" + first.number() + "]").stream()
                      .filter(each -> each.gauge() == first.gauge() && each.suspicious())
                      .findFirst());
    }
    return latest;
  }

  private static List<Drift> read(HolderTrial trial, int times, String numbers) {
    List<Gauge> gauges = List.of(Gauge.values());
    return trial
        .ask("%s.drifts(trial, %d, %s)".formatted(REPEATING, times, numbers))
        .lines()
        .map(line -> line.split("\t", -1))
        .flatMap(
            fields ->
                gauges.stream()
                    .map(
                        gauge ->
                            new Drift(
                                Integer.parseInt(fields[0]),
                                gauge,
                                Long.parseLong(fields[1 + gauges.indexOf(gauge)]),
                                times,
                                fields[fields.length - 1])))
        .toList();
  }

  private static Fault fault(HolderTrial trial, Drift drift) {
    String source = trial.sourceOf(drift.number());
    String cause =
        drift.gauge().words.replace("%s", drift.type()) + (drift.moved() > 0 ? " rose" : " fell");
    Fault fault =
        new Fault(
            "%s by %d while the holder was made and released %d times%s"
                .formatted(
                    cause, Math.abs(drift.moved()), drift.times(), HolderTrial.describe(source)),
            cause,
            trial.script(source).afterRepeating(drift.gauge().reading, drift.type()));
    if (drift.moved() < 0) {
      trial.distrustRuntime();
    }
    return fault;
  }
}
