package org.pymemtck.spi;

/**
 * The runtime itself rejected the operation, by an exception or an assertion, and is as it was
 * before. This is an observation: some rules ask for a refusal.
 */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes what the runtime said. */
  public RefusedException(String reason) {
    super(reason);
  }
}
