package org.pymemtck.kit.spec;

/**
 * The text of a feature file.
 *
 * @param path how messages and reports name it
 */
public record FeatureSource(String path, String area, String text) {}
