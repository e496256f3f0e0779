package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * What an implementation says it is. The kit prints it and picks a default profile from it.
 *
 * @param name for a Python, {@code sys.implementation.name}
 * @param version dotted numbers, such as {@code 3.14.8}
 * @param build what sets this build apart, such as {@code free-threaded}, or the empty string
 */
@API(status = STABLE)
public record Descriptor(String name, String version, String build) {}
