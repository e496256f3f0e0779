package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** The Python that a scenario has run so far, from which a failure's script is made. */
@API(status = INTERNAL)
public final class ScenarioScript {
  private final StringBuilder program = new StringBuilder();
  private String tools = "";

  /** Notes a library, of which the script needs only what it uses. */
  public void useTools(String source) {
    tools = source;
  }

  public void add(String statements) {
    program.append(statements.stripTrailing()).append("\n\n");
  }

  /** Everything, in one text. */
  public String whole() {
    return tools + program;
  }

  /**
   * A script that has been seen to end as the scenario did, or nothing.
   *
   * @param exception words of the exception that it must raise, or empty if it must crash
   */
  public String proven(String exception, Supplier<Session> fresh) {
    Map<String, Object> request =
        Map.of(
            "program", program.toString().strip() + "\n", "tools", tools, "exception", exception);
    try (Session session = fresh.get()) {
      return new Dispatcher(session.capability(PythonSource.class)).ask(request).script();
    } catch (ImplementationError | UnsupportedException | RefusedException noScript) {
      // The failure stands without one.
      return "";
    }
  }
}
