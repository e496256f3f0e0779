package org.pymemtck.remote;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Hears the lines between the kit and one implementation, as they pass. */
@API(status = INTERNAL)
public interface Wiretap {
  /** Hears nothing. */
  Wiretap NONE = new Wiretap() {};

  /** A request, without its line end. */
  default void sent(String line) {}

  /** What came for a reply, well formed or not. */
  default void received(String line) {}

  /** The conversation has broken off, for this reason. */
  default void broken(String message) {}
}
