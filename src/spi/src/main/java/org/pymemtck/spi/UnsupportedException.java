package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The implementation cannot do or observe this. The scenario is reported as unsupported. */
@API(status = STABLE)
public final class UnsupportedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the reason, which should say what would make the operation possible. */
  public UnsupportedException(String reason) {
    super(reason);
  }

  /** For the default branch of a {@code switch}: names the choice that the adapter lacks. */
  public UnsupportedException(Enum<?> choice) {
    this(
        "the adapter has no case for " + choice.getDeclaringClass().getSimpleName() + "." + choice);
  }
}
