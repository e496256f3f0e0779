package org.pymemtck.reference.picture;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.StackRefDebugging;

/**
 * The state of a runtime at one moment. Objects are given by address.
 *
 * @param objects every live object and keys table, and the global objects that anything refers to
 * @param outOfMemory whether the next allocation would fail
 * @param finalisersRun the tags of the finalisers that have run, in order
 * @param weakCallbacksRun the same for the callbacks of weak references
 */
@API(status = INTERNAL)
public record Snapshot(
    Map<Long, HeapObject> objects,
    List<InterpreterState> interpreters,
    long allocatedBlocks,
    boolean outOfMemory,
    List<Integer> finalisersRun,
    List<Integer> weakCallbacksRun) {

  /** What decides when an object ends. */
  public enum Counting {
    COUNTED,
    DEFERRED,
    IMMORTAL,
    /** Made at start-up, in static memory. */
    GLOBAL
  }

  /**
   * An object, or a keys table.
   *
   * @param life differs between two objects that had one address in turn
   * @param value how Python would write a scalar, or what there is to say of a table; or empty
   * @param items what it holds a count on, in order; a dict's keys and values come in pairs
   * @param table the keys table of a dict or a class, or 0
   * @param weakTarget what a weak reference gives, or 0
   */
  public record HeapObject(
      int life,
      long address,
      String type,
      String value,
      long count,
      Counting counting,
      List<Long> items,
      boolean paired,
      long table,
      long weakTarget,
      Head head) {
    /** The type of a keys table. */
    public static final String KEYS_TABLE = "keys table";
  }

  /**
   * A collector head.
   *
   * @param next the object that the next word leads to; 0 for a sentinel or for none
   * @param previous the same for the previous word
   * @param scratch the count that a running collection keeps in the previous word, or -1
   */
  public record Head(
      boolean tracked,
      long next,
      long previous,
      long scratch,
      boolean collecting,
      boolean finalised) {
    /** Stands for the head of an object whose type has none. */
    public static final Head NONE = new Head(false, -1, -1, -1, false, false);
  }

  /** The members of a generation in ring order, and the numbers that pace its collections. */
  public record Generation(List<Long> members, long count, long threshold, long collections) {}

  /** The dead blocks that an interpreter keeps, each list from its top. */
  public record KeptBlocks(List<List<Long>> tuplesBySize, List<Long> dicts, List<Long> keys) {}

  /**
   * A stack reference.
   *
   * @param word the tagged word, which in a debug runtime is the one that the table holds
   * @param object the address in the word, or 0
   * @param constant how a word that holds no address is written, or empty
   * @param madeAt the line that the debug table has for it, or 0
   */
  public record StackWord(long word, long object, String constant, int madeAt) {}

  /** A running frame. Its stack is given from the bottom. */
  public record Frame(int thread, StackWord local, List<StackWord> stack) {}

  /** What belongs to one interpreter. Slots, variables and frames are given by number. */
  public record InterpreterState(
      Map<Integer, Long> slots,
      KeptBlocks kept,
      List<Generation> generations,
      List<Long> permanent,
      List<Long> unreachable,
      List<Long> garbage,
      boolean automatic,
      List<CollectorHooks.Callback> callbacks,
      Map<Integer, StackWord> variables,
      Map<Integer, Frame> frames,
      List<StackRefDebugging.Report> debugReports) {}
}
