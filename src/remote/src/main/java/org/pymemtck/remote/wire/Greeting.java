package org.pymemtck.remote.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import org.apiguardian.api.API;

/** The answer to {@code hello}: a protocol version, then what the implementation says of itself. */
@API(status = INTERNAL)
public record Greeting(
    int protocol, String name, String version, String build, int edition, String platform) {
  /** The version of the protocol that this release speaks. */
  public static final int PROTOCOL = 1;

  /** The fields that an adapter may leave out. */
  static final Map<String, Object> DEFAULTS = Map.of("edition", 1, "platform", "");
}
