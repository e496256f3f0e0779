package org.pymemtck.kit.trial;

/**
 * What a holder did wrong.
 *
 * @param cause what is to blame, in words that are the same for every holder with this fault
 * @param script plain Python that shows it, and exits with 1 or crashes while it is there
 */
public record Fault(String message, String cause, String script) {}
