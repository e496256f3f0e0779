package org.pymemtck.kit.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Session;

/** Measures the collector's thresholds, by finding the count at which a collection first starts. */
@API(status = INTERNAL)
public final class Thresholds {
  /** The name under which results give the thresholds that a program is shown. */
  public static final String SHOWN = "thresholds shown";

  private static final int MOST_OBJECTS = 1 << 15;
  private static final int MOST_COLLECTIONS = 1 << 9;

  /** Enough to outweigh a quarter of the long-lived objects of a small heap. */
  private static final int PENDING_OBJECTS = 500;

  /** How many empty slots in a row the experiments need. They leave them empty. */
  public static final int SLOTS = MOST_OBJECTS + PENDING_OBJECTS;

  private final Generations generations;
  private final Containers containers;
  private final Identity identity;
  private final int firstSlot;

  public Thresholds(Session session, int firstSlot) {
    this.generations = session.capability(Generations.class);
    this.containers = session.capability(Containers.class);
    this.identity = session.capability(Identity.class);
    this.firstSlot = firstSlot;
  }

  /** The highest count that starts no collection. Empty if none starts within the search. */
  public OptionalInt of(int generation) {
    long[] shown = generations.thresholds();
    OptionalInt objects =
        Search.smallest(shown[0] + 1, MOST_OBJECTS, count -> isCollected(0, 0, count));
    OptionalInt first =
        generation == 0 || objects.isEmpty()
            ? objects
            : Search.smallest(
                shown[generation] + 1,
                MOST_COLLECTIONS,
                count -> isCollected(generation, count, objects.getAsInt()));
    return first.isEmpty() ? first : OptionalInt.of(first.getAsInt() - 1);
  }

  /** A collector may wait for more than the search makes, so this is not "none". */
  public static Reading noCollection(int generation) {
    return Reading.inWords(
        "no collection as far as " + (generation == 0 ? MOST_OBJECTS : MOST_COLLECTIONS));
  }

  private boolean isCollected(int generation, int collectionsBelow, int objects) {
    generations.setAutomatic(false);
    generations.collect(2);
    int pending = generation == 2 ? PENDING_OBJECTS : 0;
    containers.create(firstSlot, pending, Kind.INSTANCE, new int[0]);
    for (int done = 0; done < collectionsBelow; done++) {
      generations.collect(generation - 1);
    }
    long before = collectionsFrom(generation);
    generations.setAutomatic(true);
    containers.create(firstSlot + pending, objects, Kind.INSTANCE, new int[0]);
    boolean collected = collectionsFrom(generation) > before;
    identity.release(firstSlot, pending + objects);
    return collected;
  }

  private long collectionsFrom(int generation) {
    return Arrays.stream(generations.collectionsRun()).skip(generation).sum();
  }
}
