package org.pymemtck.search.explore;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A fault that explore found.
 *
 * @param id made of its rule and what is to blame, so that every run gives it the same
 * @param name the holder's name in the holders file
 * @param blamed the callable, attribute or class that has the fault
 * @param function the holder's source
 * @param script plain Python that has been run and seen to show it
 * @param needsThorough whether only a thorough run tries its scenario
 */
@API(status = INTERNAL)
public record Discovery(
    String id,
    String rule,
    String name,
    String blamed,
    Rank rank,
    String message,
    String function,
    String script,
    boolean needsThorough) {

  /** How much a fault matters, the worst first. */
  public enum Rank {
    /** It crashes, or corrupts memory. */
    CRASH,
    /** It leaks more, the more data passes through. */
    GROWS,
    OTHER
  }
}
