package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * What a holder did wrong.
 *
 * @param message a paragraph for each thing that was found
 * @param cause what is to blame, in words that are the same for every holder with this fault
 * @param script plain Python that has been run and seen to show it, or empty
 */
@API(status = INTERNAL)
public record Fault(String message, String cause, String script) {
  /** The cause where the interpreter died before the rule could be checked. */
  public static final String CRASH = "the interpreter crashes";

  public boolean isCrash() {
    return cause.equals(CRASH);
  }
}
