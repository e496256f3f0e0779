package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The table of a runtime in {@link Mode#DEBUG} or {@link Mode#CLOSE_DEBUG}. An operation of {@link
 * StackRefs} that the table objects to is logged and then refused.
 */
@API(status = STABLE)
public interface StackRefDebugging extends Capability {
  /** What the table can object to. */
  enum Problem {
    /** The reference was still open at {@link #checkForLeaks}. */
    LEAK,
    /** A closed reference was used. In {@link Mode#DEBUG} a second close is such a use. */
    USE_AFTER_CLOSE,
    /** A reference was closed while a {@link StackRefs#refBorrow} of it was open. */
    BORROW_OUTLIVES_LENDER,
    /** A reference was closed twice, in {@link Mode#CLOSE_DEBUG}. */
    DOUBLE_CLOSE
  }

  /**
   * One objection.
   *
   * @param madeAt the line where the reference was made, or 0 if the table has forgotten it; for an
   *     outliving borrow, the borrow's or its lender's, whichever the table names
   * @param closedAt for a double close the line of the first close, and otherwise 0
   */
  record Report(Problem problem, int madeAt, int closedAt) {}

  /** Names the source line, from 1 up, that the operations which follow stand on. */
  void atLine(int line);

  /** How many references are open in the current interpreter's table, constants left out. */
  int openReferences();

  /** Runs the check that the current interpreter makes when it ends. */
  void checkForLeaks();

  /** What the current interpreter's table has reported, in order. */
  List<Report> debugReports();

  /**
   * Whether the runtime has called its handler of fatal errors in this session, as {@code
   * Py_FatalError} is called. An adapter takes that handler's place, so that the session goes on.
   */
  default boolean fatalErrorRaised() {
    throw new UnsupportedException("the implementation does not offer fatalErrorRaised");
  }
}
