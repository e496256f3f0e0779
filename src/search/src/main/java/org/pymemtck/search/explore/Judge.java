package org.pymemtck.search.explore;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.HolderFile;
import org.pymemtck.kit.holders.Library;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.NotApplicableException;
import org.pymemtck.kit.trial.DamageCheck;
import org.pymemtck.kit.trial.DriftCheck;
import org.pymemtck.kit.trial.Fault;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.kit.trial.HolderTrial.Move;
import org.pymemtck.kit.trial.LeakCheck;
import org.pymemtck.kit.trial.Python;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** Holds a program to the rules, with the moves and checks of the scenarios of a default run. */
final class Judge {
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
  private final Library library;

  Judge(Supplier<Session> sessions, String heading, Path importFolder) {
    this.sessions = sessions;
    // No import could give it this name, so it is taken for no part of a package.
    String path = importFolder.resolve("explored-modules.py").toString();
    this.library = new Library(List.of(new HolderFile(path, heading, false)));
  }

  /** The first check that the program fails, with as simple a program as still fails it. */
  Optional<Verdict> of(Program program) {
    return CHECKS.stream()
        .flatMap(check -> attempt(check, program, "holder").stream())
        .findFirst()
        .map(this::shrunk);
  }

  private Verdict shrunk(Verdict verdict) {
    boolean crashes = verdict.fault().isCrash();
    for (Program simpler : verdict.program().simpler()) {
      Optional<Verdict> still =
          attempt(verdict.check(), simpler, "holder")
              .filter(other -> other.fault().isCrash() == crashes);
      if (still.isPresent()) {
        return shrunk(still.get());
      }
    }
    return verdict;
  }

  /** Tries one check on the program, under the name that its script is to use. */
  Optional<Verdict> attempt(Check check, Program program, String name) {
    Holder holder =
        new Holder(name, name, Exploration.FILE, 1, false, false, library, program.function(name));
    try (Session session = sessions.get()) {
      HolderTrial trial =
          new HolderTrial(session.capability(PythonSource.class), holder, HolderTrial.AS_WRITTEN)
              .evenIfItKeepsNothing();
      return check
          .perform()
          .apply(trial)
          .map(fault -> new Verdict(check, program, fault, trial.isOperation()));
    } catch (UnsupportedException | NotApplicableException | Python.PythonError cannotRun) {
      return Optional.empty();
    } catch (ImplementationError death) {
      String message = String.valueOf(death.getMessage());
      return HolderTrial.isHang(message)
          ? Optional.empty()
          : Optional.of(new Verdict(check, program, new Fault(message, Fault.CRASH, ""), false));
    }
  }

  private static Optional<Fault> released(HolderTrial trial) {
    return LeakCheck.of(trial.then(Move.LET_GO_OF_OBJECT).then(Move.LET_GO_OF_HOLDER), COLLECTIONS);
  }

  private static Optional<Fault> cycle(HolderTrial trial) {
    trial.then(Move.REFER_BACK).then(Move.LET_GO_OF_OBJECT).then(Move.COLLECT);
    return LeakCheck.of(trial.then(Move.LET_GO_OF_HOLDER), COLLECTIONS);
  }

  private static Optional<Fault> inUse(HolderTrial trial, boolean throughTheHolder) {
    return DamageCheck.of(
        throughTheHolder
            ? trial.then(Move.REFER_BACK).then(Move.LET_GO_OF_OBJECT)
            : trial.then(Move.LEAVE_HOLDER_IN_A_CYCLE));
  }
}
