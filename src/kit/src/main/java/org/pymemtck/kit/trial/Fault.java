package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * What a holder did wrong.
 *
 * @param cause what is to blame, in words that are the same for every holder with this fault
 * @param script plain Python that shows it, and exits with 1 or crashes while it is there
 */
@API(status = INTERNAL)
public record Fault(String message, String cause, String script) {}
