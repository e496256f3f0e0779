package org.pymemtck.remote;

/** The implementation crashed, hung, broke the protocol or reported an error of its own. */
public final class ImplementationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ImplementationException(String message) {
    super(message);
  }
}
