package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A line of free text under a heading. Gherkin takes any line that it does not know for one.
 *
 * @param text without the space round it
 */
@API(status = INTERNAL)
public record Description(int line, String text) {}
