package org.pymemtck.search.explore;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.kit.trial.Python;
import org.pymemtck.kit.trial.PythonPackage;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** Runs the Python side's searches, each in a copy of the interpreter where there can be one. */
final class Searcher {
  private static final PythonPackage EXPLORE =
      new PythonPackage("pymem_explore", "org/pymemtck/search/python/pymem_explore/");

  /**
   * What a search came to.
   *
   * @param stoppedIn the program in which the interpreter crashed or hung, if that is known
   */
  record Outcome(List<String> lines, boolean stopped, boolean hung, Optional<Program> stoppedIn) {}

  /** What earlier searches found out, and later ones use. */
  final List<String> classes = new ArrayList<>();

  final List<String> values = new ArrayList<>();
  final List<String> banned = new ArrayList<>();

  private final Supplier<Session> sessions;
  private final String setUp;

  Searcher(Supplier<Session> sessions, String heading, List<String> modules, Path importFolder) {
    this.sessions = sessions;
    this.setUp =
        """
        import sys
        from pymem_explore.explorer import Explorer
        from pymem_explore import journal
        journal.write("")
        if %1$s not in sys.path:
            sys.path.insert(0, %1$s)
        explorer = Explorer(%2$s, %3$s)
        """
            .formatted(
                Python.literal(importFolder.toString()), Python.literal(heading), list(modules));
  }

  /** A session in which the modules have been imported. */
  Session open() {
    Session session = sessions.get();
    try {
      Python python = new Python(session.capability(PythonSource.class));
      PythonPackage.TRIAL.install(python);
      EXPLORE.install(python);
      python.run(setUp);
      return session;
    } catch (UnsupportedException | ImplementationError e) {
      session.close();
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new InputException("cannot explore with this Python: " + cause);
    }
  }

  /** The functions and classes that the modules define, as expressions. */
  List<String> callables() {
    try (Session session = open()) {
      return new Python(session.capability(PythonSource.class))
          .evaluate("'\\n'.join(explorer.subjects.callables())")
          .lines()
          .toList();
    }
  }

  Outcome search(String name, String subject, long seed, double seconds) {
    try (Session session = open()) {
      PythonSource source = session.capability(PythonSource.class);
      Python python = new Python(source);
      boolean isolated = source.beginIsolation();
      String call =
          "explorer.search('%s', %s, %d, classes=%s, values=%s, banned=%s, seconds=%s, isolated=%s)"
              .formatted(
                  name,
                  Python.literal(subject),
                  seed,
                  list(classes),
                  list(values),
                  list(banned),
                  seconds,
                  isolated ? "True" : "False");
      try {
        return new Outcome(python.evaluate(call).lines().toList(), false, false, Optional.empty());
      } catch (ImplementationError | UnsupportedException stop) {
        String message = String.valueOf(stop.getMessage());
        boolean hung = message.contains("SIGALRM") || HolderTrial.isHang(message);
        return new Outcome(List.of(), true, hung, isolated ? journal(python) : Optional.empty());
      }
    }
  }

  private static Optional<Program> journal(Python python) {
    try {
      return Optional.of(python.evaluate("journal.read()"))
          .filter(line -> !line.isEmpty())
          .map(Program::read);
    } catch (ImplementationError originalIsGoneToo) {
      return Optional.empty();
    }
  }

  private static String list(Collection<String> texts) {
    return texts.stream().map(Python::literal).collect(Collectors.joining(", ", "[", "]"));
  }
}
