package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.spi.StackRefDebugging.Problem;
import org.pymemtck.spi.StackRefDebugging.Report;

/** Runtimes with a broken debug table. */
final class DebugTableFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "REF-15",
              "leaks are not looked for",
              "a leak of the reference made on line 20], found []",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    public void checkForLeaks() {}
                  }),
          Fault.in(
              "REF-15",
              "a lender may close before its borrow",
              "CLOSE is applied to \"ref\"' to be refused",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    protected void checkNoBorrows(long id, Entry lender) {}
                  }),
          Fault.in(
              "REF-15",
              "reports do not say where a reference was made",
              "made on an unknown line",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    public void atLine(int line) {}
                  }),
          Fault.in(
              "REF-15",
              "the end of a borrow is not noted",
              "found it refused",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    public long close(long id) {
                      return lenderOf(id) == NO_LENDER ? super.close(id) : use(id);
                    }
                  }),
          new Fault(
              "REF-15",
              "all interpreters share one table",
              "open stack reference(s), found 1",
              Broken.sharing(DebugTable.class)),
          goingOnAfter("REF-15", Problem.LEAK),
          goingOnAfter("REF-15", Problem.USE_AFTER_CLOSE),
          goingOnAfter("REF-15", Problem.BORROW_OUTLIVES_LENDER),
          goingOnAfter("REF-16", Problem.DOUBLE_CLOSE),
          Fault.in(
              "REF-16",
              "a second close passes for a use after close",
              "found [a use after close",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    protected boolean remembersCloses() {
                      return false;
                    }
                  }),
          Fault.in(
              "REF-16",
              "the first close's line is lost",
              "first on line 0",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    protected void report(Report report) {
                      super.report(new Report(report.problem(), report.madeAt(), 0));
                    }
                  }),
          Fault.in(
              "REF-16",
              "a second close is told by the object, not by the id",
              "to be [], found [a second close",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    public long close(long id) {
                      long word = use(id);
                      for (Entry entry : entries.values()) {
                        if (entry.closed && entry.word == word) {
                          report(new Report(Problem.DOUBLE_CLOSE, entry.madeAt, entry.closedAt));
                        }
                      }
                      return super.close(id);
                    }
                  }));

  private DebugTableFaults() {}

  private static Fault goingOnAfter(String rule, Problem logged) {
    return Fault.in(
        rule,
        "the runtime goes on after a " + Fault.words(logged),
        "expected a fatal error, found no fatal error",
        DebugTable.class,
        sound ->
            new DebugTable(sound) {
              @Override
              protected boolean isFatal(Problem problem) {
                return problem != logged;
              }
            });
  }
}
