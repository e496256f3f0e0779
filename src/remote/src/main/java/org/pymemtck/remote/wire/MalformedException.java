package org.pymemtck.remote.wire;

/** A line that is not what the protocol asks for. The message completes "a line that ...". */
public final class MalformedException extends Exception {
  private static final long serialVersionUID = 1L;

  MalformedException(String problem) {
    super(problem);
  }
}
