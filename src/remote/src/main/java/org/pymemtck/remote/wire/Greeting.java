package org.pymemtck.remote.wire;

/** The answer to {@code hello}: a protocol version, then the fields of a descriptor. */
public record Greeting(int protocol, String name, String version, String build) {
  /** The version of the protocol that this release speaks. */
  public static final int PROTOCOL = 1;
}
