package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.PythonSource.Ending;
import org.pymemtck.spi.UnsupportedException;

/** Runs source in a session, and turns its exceptions into the kit's statuses. */
@API(status = INTERNAL)
public final class Python {
  private static final String KITS_OWN = "<pymem-tck>";
  private static final Set<String> LACKS =
      Set.of(
          "ImportError",
          "ModuleNotFoundError",
          "NameError",
          "SyntaxError",
          "IndentationError",
          "TabError",
          "NotImplementedError");

  /** A name that the kit's own object lacks is the source's slip, and not this Python's gap. */
  private static final Pattern MISSING_NAME =
      Pattern.compile("^(?!'Marked' ).*(has no attribute|no such attribute)");

  private static final String NO_THREADS = "can't start new thread";

  private final PythonSource source;

  public Python(PythonSource source) {
    this.source = source;
  }

  /** Executes the kit's own statements. */
  public void run(String statements) {
    checked(source.runSource(statements, KITS_OWN), "");
  }

  /** The {@code str} of one of the kit's own expressions. */
  public String evaluate(String expression) {
    return checked(source.evaluate(expression, KITS_OWN), "");
  }

  /**
   * The value, if no exception was raised.
   *
   * @param place the file and line to blame, or empty
   * @throws UnsupportedException for a module, a name or syntax that this Python lacks
   * @throws PythonError for any other exception
   */
  public static String checked(Ending ending, String place) {
    if (ending.raised().isEmpty()) {
      return ending.value();
    }
    String cause =
        (place.isEmpty() ? "" : place + ": ") + ending.raised() + ": " + ending.message();
    boolean lacking =
        LACKS.contains(ending.raised())
            || ending.message().equals(NO_THREADS)
            || (ending.raised().equals("AttributeError")
                && MISSING_NAME.matcher(ending.message()).find());
    throw lacking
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
