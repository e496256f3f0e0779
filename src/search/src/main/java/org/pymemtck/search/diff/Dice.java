package org.pymemtck.search.diff;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.spi.Session;

/** The random choices of a program that is being made up. A choice among none is unplayable. */
final class Dice {
  private final SplittableRandom random;
  private final ProgramState state;
  private final Profile profile;
  private int nextSlot = 1;
  private int nextHandle;

  Dice(SplittableRandom random, ProgramState state, Profile profile) {
    this.random = random;
    this.state = state;
    this.profile = profile;
  }

  ProgramState state() {
    return state;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  <T> T of(List<T> choices) {
    Move.Unplayable.unless(!choices.isEmpty());
    return choices.get(below(choices.size()));
  }

  <E extends Enum<E>> E of(Class<E> type) {
    return of(List.of(type.getEnumConstants()));
  }

  /** A limit of the profile, or a number next to it. */
  int near(String limit) {
    return (int) profile.limit(limit) + below(3) - 1;
  }

  /**
   * A held object that fits. Half the time it is one of the newest, so that moves build on each
   * other.
   */
  Name held(Predicate<KnownObject> fits) {
    List<Name> names = state.names();
    int start = names.isEmpty() || oneIn(2) ? below(3) : below(names.size());
    for (int step = 0; step < names.size(); step++) {
      Name name = names.get(names.size() - 1 - (start + step) % names.size());
      if (fits.test(state.object(name))) {
        return name;
      }
    }
    return of(List.<Name>of());
  }

  Name newName(String word) {
    return newName(word, 1);
  }

  Name newName(String word, int count) {
    Move.Unplayable.unless(count > 0 && count < Session.SLOTS / 2 - nextSlot);
    nextSlot += count;
    return new Name(word, nextSlot - count, count);
  }

  /** An unused number for a watch, finaliser or stack reference. */
  int newHandle() {
    Move.Unplayable.unless(nextHandle < Session.HANDLES - 1);
    return ++nextHandle;
  }
}
