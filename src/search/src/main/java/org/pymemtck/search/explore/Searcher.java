package org.pymemtck.search.explore;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.kit.trial.Python;
import org.pymemtck.kit.trial.PythonPackage;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** Runs the Python side's searches, in a copy of the interpreter where there can be one. */
final class Searcher implements AutoCloseable {
  private static final PythonPackage EXPLORE =
      new PythonPackage("pymem_explore", "org/pymemtck/search/python/pymem_explore/");
  private static final ObjectMapper JSON =
      new ObjectMapper().setDefaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
  private static final int MOST_STOPS = 6;

  private record Answer(List<Note> notes, double seconds, double computed) {}

  private final Supplier<Session> sessions;
  private final String setUp;
  private final String beginning;
  private final List<String> facts;
  private final Clock clock;
  private @Nullable Session searching;
  private @Nullable Session judging;
  private int factsTold;

  /** Searches add to {@code facts}, and each new session is told them all. */
  Searcher(
      Supplier<Session> sessions,
      Heading heading,
      Path importFolder,
      List<String> facts,
      Clock clock) {
    String modules =
        heading.modules().stream().map(Python::literal).collect(Collectors.joining(", ", "[", "]"));
    this.sessions = sessions;
    this.facts = facts;
    this.clock = clock;
    this.setUp =
        """
        import sys
        from pymem_explore import explorer, journal
        if %1$s not in sys.path:
            sys.path.insert(0, %1$s)
        explorer.prepare(*%2$s)
        """
            .formatted(Python.literal(importFolder.toString()), modules);
    this.beginning =
        "searches = explorer.Explorer(%s, %s, ".formatted(Python.literal(heading.whole()), modules);
  }

  /** For trials, which share a session until something closes it. It ends the one that searches. */
  PythonSource forTrials() {
    Session session = judging == null ? open() : judging;
    judging = session;
    return session.capability(PythonSource.class);
  }

  /** A new session in which the modules have been imported. */
  private Session open() {
    close();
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

  List<Note> search(String name, String subject) {
    return search(name, subject, 0, Set.of());
  }

  /** After a crash or a hang it starts again without the cause, which becomes a note. */
  List<Note> search(String name, String subject, long seed, Set<String> avoided) {
    List<Note> notes = new ArrayList<>();
    Set<String> banned = new HashSet<>(avoided);
    Set<String> stoppers = new HashSet<>();
    for (int stops = 0; stops < MOST_STOPS; stops++) {
      boolean isFresh = searching == null;
      try {
        notes.addAll(ask(name, subject, seed, banned));
        return notes;
      } catch (Python.PythonError raised) {
        close();
        notes.add(Note.of(Note.CUT_SHORT, "", firstLine(raised)));
        return notes;
      } catch (ImplementationError | UnsupportedException stop) {
        String line = journal();
        String message = firstLine(stop);
        boolean hangs = message.matches(".*SIG(ALRM|PROF).*") || HolderTrial.isHang(message);
        // An earlier search may have spoilt the heap.
        if (line.isEmpty() || !(isFresh || hangs)) {
          continue;
        }
        Program.Step step = Program.read(line).last();
        banned.add(stoppers.add(step.callee()) ? step.statement() : step.callee());
        notes.add(
            hangs
                ? Note.of("hang", step.callee(), "")
                : Note.suspect(Note.CRASH, step.callee(), line));
      }
    }
    notes.add(Note.of(Note.CUT_SHORT, "", "it crashes or hangs again and again"));
    return notes;
  }

  private List<Note> ask(String name, String subject, long seed, Set<String> banned) {
    Session session = searching;
    if (session == null) {
      session = open();
      searching = session;
      factsTold = 0;
      PythonSource source = session.capability(PythonSource.class);
      new Python(source).run(beginning + (source.beginIsolation() ? "True)" : "False)"));
    }
    List<String> news = facts.subList(factsTold, facts.size());
    Map<String, Object> request =
        Map.of("search", name, "subject", subject, "seed", seed, "facts", news, "banned", banned);
    try {
      String call = "searches.search(" + Python.literal(JSON.writeValueAsString(request)) + ")";
      Answer answer =
          JSON.readValue(
              new Python(session.capability(PythonSource.class)).evaluate(call), Answer.class);
      clock.searchTook(answer.seconds(), answer.computed());
      answer.notes().stream().filter(each -> each.is("fact")).forEach(e -> facts.add(e.text()));
      factsTold = facts.size();
      return answer.notes();
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("a search's notes cannot be read", e);
    }
  }

  /** The program that was running when the interpreter stopped, or nothing. */
  private String journal() {
    try (Session session = open()) {
      return new Python(session.capability(PythonSource.class)).evaluate("journal.take()");
    }
  }

  private static String firstLine(RuntimeException problem) {
    return String.valueOf(problem.getMessage()).lines().findFirst().orElse("");
  }

  @Override
  public void close() {
    Session session = searching == null ? judging : searching;
    searching = null;
    judging = null;
    if (session != null) {
      try {
        session.close();
      } catch (ImplementationError spoiltByItsCalls) {
        // What spoilt it has been noted, and the next session has a fresh interpreter.
      }
    }
  }
}
