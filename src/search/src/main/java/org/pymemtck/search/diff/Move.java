package org.pymemtck.search.diff;

/**
 * One operation of a program. It names its operands, so it can be played without its neighbours.
 */
@FunctionalInterface
interface Move {
  /** Plays the operation, or throws {@link Unplayable} before it has done anything. */
  void play(ProgramState state);

  /** An operand is missing, or the profile does not promise what the move would look at. */
  final class Unplayable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Unplayable() {
      super(null, null, false, false);
    }

    static void unless(boolean playable) {
      if (!playable) {
        throw new Unplayable();
      }
    }
  }
}
