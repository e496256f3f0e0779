package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.PythonSource.Ending;
import org.pymemtck.spi.UnsupportedException;

/** Runs source in a session, and turns its exceptions into the kit's statuses. */
@API(status = INTERNAL)
public final class Python {
  private static final String KITS_OWN = "<pymem-tck>";

  /**
   * The source that ran last, and what ran before it in the same namespace.
   *
   * @param linted whether it is the kit's own, whose syntax is known to be right
   */
  public record Code(String latest, String earlier, boolean linted) {}

  private final PythonSource source;

  public Python(PythonSource source) {
    this.source = source;
  }

  /** Executes the kit's own statements. */
  public void run(String statements) {
    valueOf(source.runSource(statements, KITS_OWN), "", new Code(statements, "", true));
  }

  /** The {@code str} of one of the kit's own expressions. */
  public String evaluate(String expression) {
    return valueOf(source.evaluate(expression, KITS_OWN), "", new Code(expression, "", true));
  }

  /**
   * The value, if no exception was raised.
   *
   * @param place the file and line to blame, or empty
   * @throws UnsupportedException for a module, a name or syntax that this Python lacks
   * @throws PythonError for any other exception, a misspelt name or a slip of syntax included
   */
  public String valueOf(Ending ending, String place, Code code) {
    return valueOr(
        ending,
        place,
        Gaps.isSyntaxError(ending)
            ? Gaps.lacksSyntax(code.latest(), code.linted(), this::reads)
            : Gaps.lacksAnythingElse(ending, code.earlier() + code.latest()));
  }

  /** As {@link #valueOf}, for source that some newer Python is known to read. */
  public static String checked(Ending ending, String place) {
    return valueOr(ending, place, Gaps.isSyntaxError(ending) || Gaps.lacksAnythingElse(ending, ""));
  }

  private boolean reads(String program) {
    return !Gaps.isSyntaxError(source.runSource(program, KITS_OWN));
  }

  private static String valueOr(Ending ending, String place, boolean isGap) {
    if (ending.raised().isEmpty()) {
      return ending.value();
    }
    String cause =
        (place.isEmpty() ? "" : place + ": ") + ending.raised() + ": " + ending.message();
    throw isGap
        ? new UnsupportedException(cause)
        : new PythonError((cause + "\n" + ending.traceback()).strip());
  }

  /** The text as a Python string. */
  public static String literal(String text) {
    return "'"
        + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n").replace("\r", "\\r")
        + "'";
  }

  /** Source raised an exception. The interpreter itself is still there. */
  public static final class PythonError extends ImplementationError {
    private static final long serialVersionUID = 1L;

    PythonError(String message) {
      super(message);
    }
  }
}
