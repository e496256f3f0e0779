package org.pymemtck.search.explore;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.HolderFile;
import org.pymemtck.kit.holders.Library;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.NotApplicableException;
import org.pymemtck.kit.trial.Fault;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.kit.trial.Python;
import org.pymemtck.spi.UnsupportedException;

/** Holds a program to a rule, in the same trial as a scenario does. */
final class Judge {
  private final Searcher searcher;
  private final Causes causes;
  private final Library library;

  Judge(Searcher searcher, Causes causes, Heading heading, Path importFolder) {
    this.searcher = searcher;
    this.causes = causes;
    // No import could give it this name, so it is taken for no part of a package.
    String path = importFolder.resolve("explored-modules.py").toString();
    this.library = new Library(List.of(new HolderFile(path, heading.whole(), false)));
  }

  /** The search may have died of the call itself, or of a collection that came upon its result. */
  Optional<Verdict> ofCrash(Program program) {
    return Stream.of(Check.CRASH, Check.FELL, Check.CLEARED_BY, Check.CYCLE)
        .flatMap(check -> attempt(check, program.last().callee(), "", program).stream())
        .filter(verdict -> verdict.rank() == Discovery.Rank.CRASH)
        .findFirst()
        .map(this::shrunk);
  }

  private Verdict shrunk(Verdict verdict) {
    for (Program simpler : verdict.program().simpler()) {
      Optional<Verdict> still =
          attempt(verdict.check(), simpler.last().callee(), "", simpler)
              .filter(other -> other.fault().cause().equals(verdict.fault().cause()));
      if (still.isPresent()) {
        return shrunk(still.get());
      }
    }
    return verdict;
  }

  /** Empty if the program passes the check, or cannot be put through it. */
  Optional<Verdict> attempt(Check check, String blamed, String field, Program program) {
    String name = causes.nameOf(check, blamed, field);
    String written = check.needsHolder() ? program.function(name) : program.operation(name);
    String tried = check.isRough() ? program.call(name) : written;
    Holder holder = new Holder(name, name, Exploration.FILE, 1, false, false, library, tried);
    Optional<Fault> fault;
    try {
      HolderTrial trial =
          new HolderTrial(searcher.forTrials(), holder, check.variation()).evenIfItKeepsNothing();
      trial = check.isRough() ? trial.inItsLastCall() : trial;
      fault = check.perform.apply(check == Check.CLASS ? trial : trial.apartFromClasses());
      causes.couldTry(check);
    } catch (UnsupportedException lacking) {
      String reason = String.valueOf(lacking.getMessage());
      causes.couldNotTry(check, reason.replace(holder.place() + ": ", ""));
      return Optional.empty();
    } catch (NotApplicableException | Python.PythonError cannotRun) {
      return Optional.empty();
    } catch (ImplementationError death) {
      searcher.close();
      String message = String.valueOf(death.getMessage());
      fault =
          Optional.of(new Fault(message, Fault.CRASH, ""))
              .filter(any -> !HolderTrial.isHang(message));
    }
    // Where trials run in the interpreter itself, a fault may have spoilt it.
    fault.ifPresent(any -> searcher.close());
    return fault.map(each -> new Verdict(check, blamed, field, name, program, written, each));
  }
}
