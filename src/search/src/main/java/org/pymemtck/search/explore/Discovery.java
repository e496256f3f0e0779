package org.pymemtck.search.explore;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A fault that explore found and shrank.
 *
 * @param rule the rule that it breaks
 * @param name the holder's name in the holders file
 * @param function the holder's source
 * @param script plain Python that shows it, or empty
 */
@API(status = INTERNAL)
public record Discovery(String rule, String name, String message, String function, String script) {}
