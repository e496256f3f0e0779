package org.pymemtck.search.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.NotApplicableException;
import org.pymemtck.kit.trial.DamageCheck;
import org.pymemtck.kit.trial.DriftCheck;
import org.pymemtck.kit.trial.Fault;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.kit.trial.LeakCheck;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** Holds a program to the rules, with the moves and checks of the scenarios of a default run. */
final class Judge {
  static final String CRASH = "the interpreter crashes";
  private static final int COLLECTIONS = 4;

  /** A rule, and one way to try it. */
  record Check(String rule, String word, Function<HolderTrial, Optional<Fault>> perform) {}

  /** A check that a program fails. */
  record Verdict(Check check, Program program, Fault fault, boolean keepsNothing) {
    /** As a function that {@code run} tries. It would pass over a holder that keeps nothing. */
    String function(String name) {
      return keepsNothing ? program.operation(name) : program.function(name);
    }
  }

  /** A reference that is never dropped also fails the later checks, so the plainest comes first. */
  private static final List<Check> CHECKS =
      List.of(
          new Check("HOLD-2", "kept_by", Judge::released),
          new Check("HOLD-5", "cleared_by", trial -> inUse(trial, false)),
          new Check("HOLD-5", "cleared_in", trial -> inUse(trial, true)),
          new Check("HOLD-1", "cycle_through", Judge::cycle),
          new Check("HOLD-3", "left_by", DriftCheck::of));

  private final Supplier<Session> sessions;
  private final String heading;

  Judge(Supplier<Session> sessions, String heading) {
    this.sessions = sessions;
    this.heading = heading;
  }

  /** The first check that the program fails, with as simple a program as still fails it. */
  Optional<Verdict> of(Program program) {
    return CHECKS.stream()
        .flatMap(check -> attempt(check, program, "holder").stream())
        .findFirst()
        .map(this::shrunk);
  }

  private Verdict shrunk(Verdict verdict) {
    boolean crashes = verdict.fault().cause().equals(CRASH);
    for (Program simpler : verdict.program().simpler()) {
      Optional<Verdict> still =
          attempt(verdict.check(), simpler, "holder")
              .filter(other -> other.fault().cause().equals(CRASH) == crashes);
      if (still.isPresent()) {
        return shrunk(still.get());
      }
    }
    return verdict;
  }

  /** Tries one check on the program, under the name that its script is to use. */
  Optional<Verdict> attempt(Check check, Program program, String name) {
    Holder holder =
        Holders.none()
            .with(Exploration.FILE, heading + "\n\n" + program.function(name))
            .all()
            .get(0);
    try (Session session = sessions.get()) {
      PythonSource source = session.capability(PythonSource.class);
      HolderTrial trial = HolderTrial.evenIfItKeepsNothing(source, holder);
      return check
          .perform()
          .apply(trial)
          .map(fault -> new Verdict(check, program, fault, trial.isOperation()));
    } catch (HolderTrial.Crash crash) {
      Fault fault = new Fault(String.valueOf(crash.getMessage()), CRASH, crash.script());
      return crash.isHang()
          ? Optional.empty()
          : Optional.of(new Verdict(check, program, fault, false));
    } catch (UnsupportedException | NotApplicableException | ImplementationError cannotRun) {
      return Optional.empty();
    }
  }

  private static Optional<Fault> released(HolderTrial trial) {
    trial.give(false);
    trial.letGoOfObject();
    trial.letGoOfHolder(false);
    return LeakCheck.of(trial, false, COLLECTIONS);
  }

  private static Optional<Fault> cycle(HolderTrial trial) {
    trial.give(true);
    trial.letGoOfObject();
    trial.keepThoseThatHold();
    trial.letGoOfHolder(false);
    return LeakCheck.of(trial, true, COLLECTIONS);
  }

  private static Optional<Fault> inUse(HolderTrial trial, boolean throughTheHolder) {
    trial.give(throughTheHolder);
    if (throughTheHolder) {
      trial.letGoOfObject();
    } else {
      trial.letGoOfHolder(true);
    }
    return DamageCheck.of(trial, throughTheHolder, !throughTheHolder);
  }
}
