package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Decides what goes into each place of a {@link Machine}. It is shown every mechanism as soon as
 * that is built, and may answer with a stand-in, which is how tests break one part at a time.
 */
@API(status = INTERNAL)
public class Parts {
  /** The mechanism to use in the place of this one. */
  public <M> M choose(M standard) {
    return standard;
  }
}
