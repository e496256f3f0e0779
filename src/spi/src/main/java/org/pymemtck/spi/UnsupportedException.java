package org.pymemtck.spi;

/** The implementation cannot do or observe this. The scenario is reported as unsupported. */
public final class UnsupportedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the reason, which should say what would make the operation possible. */
  public UnsupportedException(String reason) {
    super(reason);
  }
}
