package org.pymemtck.kit.spec;

/**
 * A line of free text under a heading. Gherkin takes any line that it does not know for one.
 *
 * @param text without the space round it
 */
public record Description(int line, String text) {}
