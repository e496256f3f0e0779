package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.NotApplicableException;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.kit.trial.Experiment.Finding;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.UnsupportedException;

/**
 * One holder in one variation, and the moves that a scenario makes with it. The moves are only
 * noted. A check then has Python make them, with every case that the variation derives.
 */
@API(status = INTERNAL)
public final class HolderTrial {
  /** The variation that changes nothing. */
  public static final String AS_WRITTEN = "as written";

  /** Why a rule about holding says nothing of a function. */
  public static final String IS_OPERATION =
      "it returns None, so it is an operation and holds nothing";

  /** These only call what any program calls, so they change nothing that holders share. */
  private static final List<String> GENTLE = List.of(AS_WRITTEN, "iterated", "copied");

  /** These have many cases that are alike, of which some may compute or wait for ever. */
  private static final List<String> SWEEPING =
      List.of("given bad input", "refused", "with its result used");

  /**
   * These have dozens of cases too. A type of the catalogue that leaks in one does so each time.
   */
  private static final List<String> WIDE = List.of("used", "failing", "through its attributes");

  private static final List<String> VARIATIONS =
      Pattern.compile("(?m)^    \"([a-z ]+)\": [\\w.]+,$")
          .matcher(PythonPackage.TRIAL.source("variations.py"))
          .results()
          .map(entry -> entry.group(1))
          .toList();

  private static final String KEEPS = "keeps";
  private static final String DROPS = "drops";
  private static final String RETURNS_NONE = "returns None";

  /** A message shows so many findings, and so many are tried for a script. */
  private static final int MOST_SHOWN = 4;

  /** What the program does once a holder has been given its object. */
  public enum Move {
    REFER_BACK,
    LET_GO_OF_OBJECT,
    COLLECT,
    LET_GO_OF_HOLDER,
    LEAVE_HOLDER_IN_A_CYCLE
  }

  private final PythonSource source;
  private final Holder holder;
  private final String variation;
  private final List<Move> moves = new ArrayList<>();
  private boolean mayKeepNothing;
  private boolean inItsLastCall;
  private boolean apartFromClasses;
  private String behaviour = "";

  public HolderTrial(PythonSource source, Holder holder, String variation) {
    if (!variation.equals(AS_WRITTEN) && !VARIATIONS.contains(variation)) {
      throw new InputException(
          "there is no variation \"" + variation + "\"." + Spelling.suggest(variation, VARIATIONS));
    }
    this.source = source;
    this.holder = holder;
    this.variation = variation;
    this.mayKeepNothing = holder.operation();
  }

  /** A holder that keeps nothing is then tried as an operation is, and is not unsupported. */
  public HolderTrial evenIfItKeepsNothing() {
    mayKeepNothing = true;
    return this;
  }

  /** Only the call whose result it returns is treated roughly. The lines before that set it up. */
  public HolderTrial inItsLastCall() {
    inItsLastCall = true;
    return this;
  }

  /** The counts of classes are not read, so that one that is known to drift hides nothing. */
  public HolderTrial apartFromClasses() {
    apartFromClasses = true;
    return this;
  }

  /** Gives the holder a new object. */
  public HolderTrial anew() {
    moves.clear();
    return this;
  }

  public HolderTrial then(Move move) {
    moves.add(move);
    return this;
  }

  boolean makes(Move move) {
    return moves.contains(move);
  }

  /** Whether the last check saw it keep nothing. */
  public boolean isOperation() {
    return !behaviour.isEmpty() && !behaviour.equals(KEEPS);
  }

  boolean isBundled() {
    return holder.bundled();
  }

  boolean isAsWritten() {
    return variation.equals(AS_WRITTEN);
  }

  /** Whether one reading of all its cases may stand for a reading of each. */
  boolean hasManyLikeCases() {
    return SWEEPING.contains(variation) || (isBundled() && WIDE.contains(variation));
  }

  Dispatcher dispatcher() {
    return new Dispatcher(source);
  }

  /**
   * Has Python perform an experiment.
   *
   * @throws UnsupportedException if this Python lacks what it needs, or the holder keeps nothing
   */
  Observation observe(Experiment experiment) {
    Observation seen = dispatcher().ask(holder.library(), request(experiment));
    behaviour = seen.behaviour();
    if (seen.raised() != null && seen.crashes().isEmpty()) {
      throw stoppedBy(seen.raised());
    }
    if (behaviour.equals(DROPS) && !mayKeepNothing) {
      throw new UnsupportedException(
          "%s: %s does not keep its argument, so it shows nothing"
              .formatted(holder.place(), holder.name()));
    }
    if (isOperation() && experiment.needsHolder()) {
      throw new NotApplicableException(IS_OPERATION);
    }
    return seen;
  }

  private Map<String, Object> request(Experiment experiment) {
    Map<String, Object> request = new HashMap<>();
    request.put("path", holder.file());
    request.put("line", holder.line());
    request.put("name", holder.name());
    request.put("bundled", holder.bundled());
    request.put("definition", holder.definition());
    request.put("variation", variation);
    request.put("isCall", holder.isCall());
    request.put("inItsLastCall", inItsLastCall);
    request.put("apartFromClasses", apartFromClasses);
    request.put("poisoned", experiment.isPoisoned());
    request.put("mayBeEndless", SWEEPING.contains(variation) || experiment.isPoisoned());
    // A call makes its own operands, so nothing that it is put through outlasts it.
    request.put(
        "rough", !holder.isCall() && (experiment.isPoisoned() || !GENTLE.contains(variation)));
    request.put("moves", moves.stream().map(each -> each.name().toLowerCase(Locale.ROOT)).toList());
    request.put("experiment", experiment.name());
    request.put("bounds", experiment.bounds());
    if (experiment.isOneLongStep()) {
      // As after a crash, so that a first crash names its step and is not sought again.
      request.put("crashed", List.of());
    }
    request.put(
        "unless",
        experiment.needsHolder()
            ? List.of(DROPS, RETURNS_NONE)
            : mayKeepNothing ? List.of() : List.of(DROPS));
    return request;
  }

  private RuntimeException stoppedBy(Observation.Raised raised) {
    int line = raised.line() > 0 && !holder.isCall() ? raised.line() : holder.line();
    String cause = holder.file() + ":" + line + ": " + raised.text();
    if (raised.gap()) {
      return new UnsupportedException(cause);
    }
    String advice =
        holder.bundled() || raised.text().matches("(?s)(Name|Import|ModuleNotFound)Error.*")
            ? ""
            : "If %s is no holder, begin its name with an underscore.".formatted(holder.name())
                + " If it needs a certain type, annotate its parameter.";
    return new Python.PythonError((cause + "\n" + raised.traceback() + advice).strip());
  }

  /** The fault that these findings and the record's crashes make, if there are any. */
  Optional<Fault> conclude(Experiment experiment, Observation seen, List<Finding> found) {
    List<Finding> findings = new ArrayList<>();
    for (Observation.Crash crash : seen.crashes()) {
      findings.add(new Finding(described(crash), Fault.CRASH, crash.source(), crash));
    }
    if (!seen.overReleasing().isEmpty()) {
      findings.add(DriftCheck.overRelease(seen.overReleasing()));
    }
    findings.addAll(found);
    if (findings.isEmpty() && !seen.tried() && seen.endless()) {
      throw new UnsupportedException("its cases compute or wait without end");
    }
    if (findings.isEmpty() && !seen.tried()) {
      throw new NotApplicableException(
          switch (experiment.name()) {
            case Experiment.CALLBACKS -> "it calls no Python code of its arguments";
            case Experiment.SHORTAGE, Experiment.REMAINS -> "it allocates nothing";
            default -> "the holder offers no such variation";
          });
    }
    return findings.isEmpty() ? Optional.empty() : Optional.of(fault(experiment, findings));
  }

  /** How the interpreter died, with its last words indented below. */
  static String described(Observation.Crash crash) {
    return crash.ending()
        + crash
            .output()
            .lines()
            .filter(line -> !line.isBlank())
            .limit(6)
            .map(line -> "\n  " + line)
            .collect(Collectors.joining());
  }

  Fault fault(Experiment experiment, List<Finding> findings) {
    // One finding for each headline comes first, so that many of one kind hide no other.
    Map<String, Finding> kinds = new LinkedHashMap<>();
    findings.forEach(each -> kinds.putIfAbsent(each.headline().split("\n", 2)[0], each));
    List<Finding> shown = new ArrayList<>(kinds.values());
    findings.stream()
        .filter(each -> !kinds.containsValue(each))
        .limit(Math.max(0, MOST_SHOWN - shown.size()))
        .forEach(shown::add);
    int more = findings.size() - shown.size();
    String message =
        shown.stream()
                .map(each -> each.headline() + shownAs(each.source()))
                .collect(Collectors.joining("\n\n"))
            + (more > 0 ? "\n(and " + more + " more such cases)" : "");
    String script =
        shown.stream()
            .limit(MOST_SHOWN)
            .map(each -> scriptFor(experiment, each))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return new Fault(message, findings.get(0).cause(), script);
  }

  private String shownAs(String caseSource) {
    String named = caseSource.replace("HOLDER", holder.name()).replace("KIT.", "");
    return ("\n" + named).replaceAll("\n+", "\n").stripTrailing();
  }

  private String scriptFor(Experiment experiment, Finding finding) {
    boolean drifts =
        finding.observed() instanceof Observation.Drift
            && !experiment.name().equals(Experiment.REMAINS);
    Map<String, Object> request = request(drifts ? DriftCheck.showing(experiment) : experiment);
    request.put("claim", experiment.claim());
    request.put("finding", finding.observed());
    request.put("crashes", finding.observed() instanceof Observation.Crash);
    try {
      return dispatcher().ask(holder.library(), request).script();
    } catch (ImplementationError | UnsupportedException noScript) {
      // The finding stands without one.
      return "";
    }
  }

  /** Ends the use of a runtime whose heap may be corrupt. */
  void distrust(Observation seen) {
    if (!seen.isolated()) {
      source.markDamaged();
    }
  }

  /** Whether the message is that of a request that ran out of time. */
  public static boolean isHang(String message) {
    return message.contains("gave no answer within");
  }
}
