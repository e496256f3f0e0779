package org.pymemtck.adapter.doctor;

import java.util.function.Consumer;

/**
 * One experiment on an adapter. It ends with {@link Broken} if the adapter breaks the contract, and
 * as unsupported if the adapter lacks what it takes.
 *
 * @param duty what the adapter must do, to explain an error that stops the experiment
 */
record Check(Topic topic, String duty, Consumer<Examination> experiment) {
  /** The adapter did not do its duty. The message says what it did instead. */
  static final class Broken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Broken(String found) {
      super(found);
    }
  }

  static void require(boolean kept, String otherwise) {
    if (!kept) {
      throw new Broken(otherwise);
    }
  }
}
