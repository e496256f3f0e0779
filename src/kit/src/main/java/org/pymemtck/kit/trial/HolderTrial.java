package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.NotApplicableException;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.PythonSource.Ending;
import org.pymemtck.spi.UnsupportedException;

/**
 * One holder in one session: the moves that a scenario makes with it. A variation derives several
 * cases from the holder, and each move is made with all of them.
 */
@API(status = INTERNAL)
public final class HolderTrial {
  /** The variation that changes nothing. */
  public static final String AS_WRITTEN = "as written";

  /** These only call what any program calls, so they cannot corrupt a sound heap. */
  private static final List<String> GENTLE = List.of(AS_WRITTEN, "iterated", "copied");

  /** Deriving these runs no case, so a holder that offers none costs no copy of the runtime. */
  private static final List<String> ONLY_WRITTEN_OUT =
      List.of(
          "initialised again", "subclassed", "through its attributes", "holding itself", "used");

  private static final List<String> VARIATIONS =
      Pattern.compile("(?m)^    \"([a-z ]+)\": \\w+,$")
          .matcher(PythonPackage.TRIAL.source("variations.py"))
          .results()
          .map(entry -> entry.group(1))
          .toList();

  private final PythonSource source;
  private final Holder holder;
  private final String variation;
  private boolean isolated;
  private boolean operation;
  private String overReleasing = "";

  private HolderTrial(PythonSource source, Holder holder, String variation) {
    this.source = source;
    this.holder = holder;
    this.variation = variation;
  }

  /**
   * Loads a holder and derives its cases.
   *
   * @throws UnsupportedException if this Python lacks what it needs, or it keeps nothing
   */
  public static HolderTrial of(PythonSource source, Holder holder, String variation) {
    if (!variation.equals(AS_WRITTEN) && !VARIATIONS.contains(variation)) {
      throw new InputException(
          "there is no variation \"" + variation + "\"." + Spelling.suggest(variation, VARIATIONS));
    }
    HolderTrial trial = new HolderTrial(source, holder, variation);
    if (!trial.load() && !holder.operation()) {
      throw new UnsupportedException(
          "%s: %s does not keep its argument, so it shows nothing"
              .formatted(holder.place(), holder.name()));
    }
    trial.vary();
    return trial;
  }

  /** Loads a holder as written. One that keeps nothing is tried as an operation is. */
  public static HolderTrial evenIfItKeepsNothing(PythonSource source, Holder holder) {
    HolderTrial trial = new HolderTrial(source, holder, AS_WRITTEN);
    trial.operation = !trial.load() || trial.operation;
    trial.vary();
    return trial;
  }

  /** Whether the holder is of a usable kind: it keeps its argument, or returns None. */
  private boolean load() {
    String arguments =
        String.join(
            ", ",
            Python.literal(holder.source()),
            Python.literal(holder.file()),
            Python.literal(holder.name()),
            Python.literal(holder.parameterType()),
            "[" + importFolders(holder) + "]");
    // Variations are prepared before any copy is made, or each copy would import what they need.
    PythonPackage.TRIAL.perform(
        "(trial := __import__('pymem_trial.trial').trial.Trial("
            + arguments
            + "))"
            + (variation.equals(AS_WRITTEN) ? "" : ".prepare_variations()"),
        this::ask,
        new Python(source));
    // The catalogue is known to be safe as written, and the original remembers the answer.
    if (!holder.bundled()) {
      isolate();
    }
    String behaviour = ask("trial.behaviour()");
    operation = behaviour.equals("returns None");
    return !behaviour.equals("drops");
  }

  private void vary() {
    boolean gentle = GENTLE.contains(variation);
    if (!gentle && !ONLY_WRITTEN_OUT.contains(variation)) {
      isolate();
    }
    String[] derived =
        ask("str(trial.vary(" + Python.literal(variation) + ")) + ' ' + trial.over_releasing")
            .split(" ", 2);
    overReleasing = derived[1];
    if (overReleasing.isEmpty()) {
      requireCases(derived[0]);
    }
    if (!gentle) {
      isolate();
    }
  }

  /** A case that could not be tried, since it would free its object while that is in use. */
  public Optional<Fault> faultInDeriving() {
    if (overReleasing.isEmpty()) {
      return Optional.empty();
    }
    String cause = "the reference count of the object fell";
    return Optional.of(
        new Fault(
            cause
                + ": a reference was dropped by code that did not own it"
                + describe(overReleasing),
            cause,
            script(overReleasing).afterRepeating("sys.getrefcount(x)", "")));
  }

  /** Where a user's holder finds its modules first: the current folder, and its file's. */
  static String importFolders(Holder holder) {
    Path beside = Path.of(holder.file()).getParent();
    return holder.bundled()
        ? ""
        : "''" + (beside == null ? "" : ", " + Python.literal(beside + ""));
  }

  /** Gives each case a new object, which refers back to what holds it if that is asked for. */
  public void give(boolean referBack) {
    if (referBack) {
      requireHolder();
    }
    requireCases(ask("trial.give(" + (referBack ? "True" : "False") + ")"));
  }

  public void letGoOfObject() {
    ask("trial.let_go_of_object()");
  }

  public void letGoOfHolder(boolean leavingItInACycle) {
    ask("trial.let_go_of_holder(" + (leavingItInACycle ? "True" : "False") + ")");
  }

  /** The control of a cycle: goes on with the cases whose object outlives a collection. */
  public void keepThoseThatHold() {
    requireCases(ask("trial.keep_those_that_hold()"));
  }

  void requireHolder() {
    if (operation) {
      throw new NotApplicableException("it returns None, so it is an operation and holds nothing");
    }
  }

  void requireCases(String count) {
    if (count.equals("0")) {
      throw new NotApplicableException("the holder offers no such variation");
    }
  }

  /** Whether the session goes on in a copy of the runtime. */
  boolean isolate() {
    isolated = isolated || source.beginIsolation();
    return isolated;
  }

  /** Gives the copy up. The cases that were derived in it are gone. */
  void rejoin() {
    if (isolated) {
      isolated = false;
      source.endIsolation();
    }
  }

  /** Ends the trial's use of a runtime whose heap may be corrupt. */
  void distrustRuntime() {
    if (!isolated) {
      source.markDamaged();
    }
  }

  /** The text that an expression gives. Exceptions are blamed on the holder's line. */
  String ask(String expression) {
    Ending ending;
    try {
      ending = source.evaluate(expression, "<pymem-tck>");
    } catch (ImplementationError crash) {
      throw crashed(crash);
    }
    if (ending.raised().isEmpty()) {
      return ending.value();
    }
    Matcher own =
        Pattern.compile(" *File \"" + Pattern.quote(holder.file()) + "\", line (\\d+)")
            .matcher(ending.traceback());
    List<MatchResult> frames = own.results().toList();
    String line = frames.isEmpty() ? "" + holder.line() : frames.get(frames.size() - 1).group(1);
    String traceback =
        frames.isEmpty()
            ? ending.traceback()
            : "Traceback (most recent call last):\n"
                + ending.traceback().substring(frames.get(0).start());
    return Python.checked(
        new Ending("", ending.raised(), ending.message(), 0, traceback),
        holder.file() + ":" + line);
  }

  private Crash crashed(ImplementationError error) {
    String message =
        String.valueOf(error.getMessage())
            .replaceFirst("^(evaluate: )?(the implementation reported an error: )?", "")
            .replaceFirst("\nlast operation: .*", "");
    if (!isolated) {
      return new Crash(message, "");
    }
    isolated = false;
    try {
      String last = journal();
      if (!last.isEmpty() || variation.equals(AS_WRITTEN)) {
        return new Crash(message + describe(last), script(last).afterRelease());
      }
      last = caseThatCrashesAlone();
      return new Crash(message + describe(last), last.isEmpty() ? "" : script(last).afterCycle());
    } catch (ImplementationError originalIsGoneToo) {
      return new Crash(message, "");
    }
  }

  private String journal() {
    return new Python(source).evaluate("__import__('pymem_trial').journal.read()");
  }

  /** A collection frees the objects of all cases at once, so its crash names none of them. */
  private String caseThatCrashesAlone() {
    if (!source.beginIsolation()) {
      return "";
    }
    try {
      source.runSource(
          "trial.vary(" + Python.literal(variation) + "); trial.try_each_alone()", "<pymem-tck>");
    } catch (ImplementationError again) {
      return journal();
    }
    source.endIsolation();
    return "";
  }

  /** Whether it is tried as something that must keep nothing. */
  public boolean isOperation() {
    return operation;
  }

  /** The source of a derived case, or nothing for the holder as written. */
  String sourceOf(int number) {
    return ask("trial.source_of(" + number + ")");
  }

  Script script(String caseSource) {
    return new Script(holder, new Python(source).evaluate("trial.marker_source"), caseSource);
  }

  /** The lines that a message ends with, to say which derived case it speaks of. */
  static String describe(String caseSource) {
    return caseSource.isEmpty() ? "" : "\n" + caseSource.stripTrailing();
  }

  /** The interpreter died or hung under a holder. */
  public static final class Crash extends ImplementationError {
    private static final long serialVersionUID = 1L;
    private final String script;

    Crash(String message, String script) {
      super(message);
      this.script = script;
    }

    /** Whether the message is that of a request that ran out of time. */
    public static boolean isHang(String message) {
      return message.contains("gave no answer within");
    }

    /** Whether the interpreter did not answer, as opposed to dying. */
    public boolean isHang() {
      return isHang(String.valueOf(getMessage()));
    }

    /** Plain Python that does what was being done, or empty. */
    public String script() {
      return script;
    }
  }
}
