package org.pymemtck.remote.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A line that is not what the protocol asks for. The message completes "a line that ...". */
@API(status = INTERNAL)
public final class MalformedException extends Exception {
  private static final long serialVersionUID = 1L;

  MalformedException(String problem) {
    super(problem);
  }
}
