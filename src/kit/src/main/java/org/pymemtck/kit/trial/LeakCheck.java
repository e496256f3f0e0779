package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.trial.Experiment.Finding;
import org.pymemtck.kit.trial.Observation.Leak;
import org.pymemtck.kit.trial.Observation.Round;

/** HOLD-1 and HOLD-2: an object that the program has let go of must be freed. */
@API(status = INTERNAL)
public final class LeakCheck {
  /** A user's code may leak on a small share of its calls. A type of the catalogue always does. */
  private static final int OWN_CALLS = 256;

  private static final int OWN_CALLS_OF_A_CASE = 16;
  private static final int FIRST_ROUND = 32;

  private LeakCheck() {}

  /** The cases whose objects outlive so many full collections, in ever greater numbers. */
  public static Optional<Fault> of(HolderTrial trial, int collections) {
    boolean inACycle = trial.makes(HolderTrial.Move.REFER_BACK);
    Map<String, Integer> bounds =
        trial.isBundled()
            ? Bounds.forGrowth(true, 1, FIRST_ROUND)
            : Bounds.forGrowth(
                false, trial.isAsWritten() ? OWN_CALLS : OWN_CALLS_OF_A_CASE, OWN_CALLS);
    bounds.put("collections", Math.max(1, collections));
    String claim =
        inACycle
            ? "A cycle through the holder should be collected."
            : "The object should be freed once its holder is gone.";
    Experiment experiment = new Experiment("leaks", claim, bounds, inACycle);
    Observation seen = trial.observe(experiment);
    String alive =
        "the %s is alive after %d full collections: "
            .formatted(inACycle ? "cycle" : "object", collections);
    return trial.conclude(
        experiment,
        seen,
        seen.leaks().stream()
            .filter(leak -> Round.allMoveOneWay(leak.rounds()) && leak.rounds().get(0).moved() > 0)
            .map(
                leak -> {
                  String cause = inACycle ? causeOfCycle(leak) : neverDropped(trial);
                  return new Finding(alive + cause, cause, leak.source(), leak);
                })
            .toList());
  }

  private static String neverDropped(HolderTrial trial) {
    return trial.isOperation()
        ? "the operation is over, and a reference that it took is never dropped"
        : "the holder is gone, and a reference that it took is never dropped";
  }

  private static String causeOfCycle(Leak leak) {
    if (leak.foundDead()) {
      return "the collector finds it, and no type in it clears the reference that closes it";
    }
    if (leak.withoutCycle()) {
      return "a reference to the object is never dropped, even with no cycle";
    }
    if (leak.type().isEmpty()) {
      return "the runtime shows no type that hides the object from its collector";
    }
    return ("aeiouAEIOU".indexOf(leak.type().charAt(0)) < 0 ? "a " : "an ")
        + leak.type()
        + " holds the object"
        + (leak.field().isEmpty() ? "" : " through " + leak.field())
        + (leak.tracked()
            ? ", and does not show that reference to the collector"
            : ", and the collector does not track it");
  }
}
