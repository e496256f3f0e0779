package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** HOLD-1 and HOLD-2: an object that the program has let go of must be freed. */
@API(status = INTERNAL)
public final class LeakCheck {
  /** How many other objects push one out of a cache of a usual size, and out of a large one. */
  private static final int USUAL_CACHE = 300;

  private static final int LARGE_CACHE = 1100;

  /** Few, since a call that collects can be slow, and each request has a time limit. */
  private static final int CALLS_PER_REQUEST = 25;

  private final HolderTrial trial;
  private final int collections;

  private LeakCheck(HolderTrial trial, int collections) {
    this.trial = trial;
    this.collections = collections;
  }

  /** The first case whose object outlives so many full collections, and is in no bounded cache. */
  public static Optional<Fault> of(HolderTrial trial, boolean inACycle, int collections) {
    LeakCheck check = new LeakCheck(trial, collections);
    return check.survivors().stream()
        .filter(suspect -> check.isLeak(suspect, inACycle))
        .findFirst()
        .map(suspect -> check.fault(suspect, inACycle));
  }

  /** A leak keeps every object. A cache lets the first go, or stops taking more. */
  private boolean isLeak(int suspect, boolean inACycle) {
    displace(suspect, 1);
    if (!survivors().contains(suspect)) {
      return false;
    }
    // What so many more leak would otherwise weigh on every later scenario.
    trial.isolate();
    boolean mayBeCached = !inACycle || leaksWithoutCycle(suspect);
    return pilesUp(suspect, USUAL_CACHE) && (!mayBeCached || pilesUp(suspect, LARGE_CACHE));
  }

  private boolean pilesUp(int suspect, int others) {
    return 2 * displace(suspect, others) >= others && survivors().contains(suspect);
  }

  private int displace(int suspect, int others) {
    for (int left = others; left > 0; left -= CALLS_PER_REQUEST) {
      trial.ask("trial.displace(" + suspect + ", " + Math.min(left, CALLS_PER_REQUEST) + ")");
    }
    return Integer.parseInt(trial.ask("trial.others_alive()"));
  }

  private boolean leaksWithoutCycle(int number) {
    return trial.ask("trial.leaks_without_cycle(" + number + ")").equals("True");
  }

  private List<Integer> survivors() {
    String left = trial.ask("trial.survivors()");
    for (int round = 1; round < collections && !left.isEmpty(); round++) {
      left = trial.ask("trial.survivors()");
    }
    return left.lines().map(Integer::valueOf).toList();
  }

  private Fault fault(int number, boolean inACycle) {
    String source = trial.sourceOf(number);
    String cause = inACycle ? causeOfCycle(number) : neverDropped();
    Script script = trial.script(source);
    return new Fault(
        "the %s is alive after %d full collections: %s%s"
            .formatted(
                inACycle ? "cycle" : "object", collections, cause, HolderTrial.describe(source)),
        cause,
        inACycle ? script.afterCycle() : script.afterRelease());
  }

  private String neverDropped() {
    return trial.isOperation()
        ? "the operation is over, and a reference that it took is never dropped"
        : "the holder is gone, and a reference that it took is never dropped";
  }

  private String causeOfCycle(int number) {
    if (leaksWithoutCycle(number)) {
      return "a reference to the object is never dropped, even with no cycle";
    }
    if (trial.ask("trial.was_found_dead(" + number + ")").equals("True")) {
      return "the collector finds it, and no type in it clears the reference that closes it";
    }
    String[] lost = trial.ask("trial.where_lost(" + number + ")").split("\t", -1);
    if (lost.length < 3) {
      return "the runtime shows no type that hides the object from its collector";
    }
    String holds = ("aeiouAEIOU".indexOf(lost[0].charAt(0)) < 0 ? "a " : "an ") + lost[0];
    holds += " holds the object" + (lost[2].isEmpty() ? "" : " through " + lost[2]);
    return holds
        + (lost[1].equals("True")
            ? ", and does not show that reference to the collector"
            : ", and the collector does not track it");
  }
}
