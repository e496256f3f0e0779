package org.pymemtck.reference.stack;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.StackRefDebugging.Problem;
import org.pymemtck.spi.StackRefDebugging.Report;
import org.pymemtck.spi.StackRefs;

/**
 * The table through which a debug runtime passes every stack reference to an object.
 *
 * <p>Two tagged words for one object are equal, so nothing can tell which of them was closed. Here
 * a variable holds an id that is never used again, and the table holds the tagged word. Constants
 * and inline integers stand for themselves, as every word does outside the debug modes.
 */
@API(status = INTERNAL)
public class DebugTable {
  /** The lender of a reference that is no borrow. */
  public static final long NO_LENDER = 0;

  /** What the table knows of one reference. */
  public static final class Entry {
    public final long word;
    public final int madeAt;
    public final long lender;
    public boolean closed;
    public int closedAt;

    Entry(long word, int madeAt, long lender) {
      this.word = word;
      this.madeAt = madeAt;
      this.lender = lender;
    }
  }

  /** The references by id, in the order in which they were made. */
  protected final Map<Long, Entry> entries = new LinkedHashMap<>();

  private final List<Report> reports = new ArrayList<>();
  private int line;
  private boolean fatalErrorRaised;

  protected final Settings settings;
  protected final Mode mode;
  protected final TaggedReferences references;

  public DebugTable(Settings settings, Mode mode, TaggedReferences references) {
    this.settings = settings;
    this.mode = mode;
    this.references = references;
  }

  /** A stand-in for another, with the same needs. */
  protected DebugTable(DebugTable other) {
    this(other.settings, other.mode, other.references);
  }

  /** Whether this runtime was built with the table. */
  public boolean isEnabled() {
    return mode == Mode.DEBUG || mode == Mode.CLOSE_DEBUG;
  }

  /** Notes the source line that the next operations stand on. */
  public void atLine(int sourceLine) {
    line = sourceLine;
  }

  /** Enters a new reference, and returns what its variable is to hold. */
  public long open(long word, long lender) {
    if (!isEnabled() || standsForItself(word)) {
      return word;
    }
    long id = (entries.size() + 1L) << TaggedReferences.TAG_BITS;
    entries.put(id, new Entry(word, line, lender));
    return id;
  }

  private boolean standsForItself(long word) {
    for (StackRefs.Constant constant : StackRefs.Constant.values()) {
      if (word == references.constant(constant)) {
        return true;
      }
    }
    return references.isInteger(word);
  }

  /** The tagged word behind what a variable holds. */
  public long use(long id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      return id;
    }
    if (entry.closed) {
      throw objection(Problem.USE_AFTER_CLOSE, originOfClosed(entry), 0);
    }
    return entry.word;
  }

  /** Marks a reference as closed, and returns its tagged word. */
  public long close(long id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      return id;
    }
    if (entry.closed && remembersCloses()) {
      throw objection(Problem.DOUBLE_CLOSE, originOfClosed(entry), entry.closedAt);
    }
    long word = use(id);
    checkNoBorrows(id, entry);
    entry.closed = true;
    entry.closedAt = line;
    return word;
  }

  /** The reference that this one was borrowed from, or {@link #NO_LENDER}. */
  public long lenderOf(long id) {
    Entry entry = entries.get(id);
    return entry == null ? NO_LENDER : entry.lender;
  }

  /** Whether a second close is told from any other use. */
  protected boolean remembersCloses() {
    return mode == Mode.CLOSE_DEBUG;
  }

  /** Objects to closing a reference that an open borrow relies on. */
  protected void checkNoBorrows(long id, Entry lender) {
    for (Entry borrow : openEntries()) {
      if (borrow.lender == id) {
        Entry named = settings.has(Trait.LENDERS_REPORTED) ? lender : borrow;
        throw objection(Problem.BORROW_OUTLIVES_LENDER, named.madeAt, 0);
      }
    }
  }

  /** How many references are open. */
  public int openReferences() {
    return openEntries().size();
  }

  /** Reports each reference that is still open. */
  public void checkForLeaks() {
    for (Entry entry : openEntries()) {
      report(new Report(Problem.LEAK, entry.madeAt, 0));
    }
  }

  /** The references by id, closed ones included. */
  public Map<Long, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  /** What has been reported, in order. */
  public List<Report> reports() {
    return List.copyOf(reports);
  }

  /** Whether a report would have ended the process. The session stands in for the handler. */
  public boolean hasRaisedFatalError() {
    return fatalErrorRaised;
  }

  /** Logs one report. */
  protected void report(Report report) {
    reports.add(report);
    fatalErrorRaised |= isFatal(report.problem());
  }

  /** After a misuse the counts cannot be trusted, so the runtime stops. */
  protected boolean isFatal(Problem problem) {
    return true;
  }

  private int originOfClosed(Entry entry) {
    return settings.has(Trait.CLOSED_REFERENCES_FORGOTTEN) ? 0 : entry.madeAt;
  }

  private List<Entry> openEntries() {
    return entries.values().stream().filter(entry -> !entry.closed).toList();
  }

  private RefusedException objection(Problem problem, int madeAt, int closedAt) {
    report(new Report(problem, madeAt, closedAt));
    return new RefusedException(problem + " of the stack reference made at line " + madeAt);
  }
}
