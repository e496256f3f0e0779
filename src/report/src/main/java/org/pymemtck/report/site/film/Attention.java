package org.pymemtck.report.site.film;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Tracking;

/**
 * Tells from a scenario's operations what it is about, so that its pictures show that and little
 * else. The words of its steps play no part.
 */
final class Attention {
  private final Set<Class<?>> capabilities = new HashSet<>();
  private final Set<String> operations = new HashSet<>();
  private final Set<String> everRead = new HashSet<>();
  private final Set<String> shapesRead = new LinkedHashSet<>();
  private final Map<Integer, long[]> collectionsAtTheStart = new HashMap<>();
  private boolean startingAfresh;
  private int interpreter;

  /** Notes an operation. {@code subject} is its first argument, if that is a number. */
  void saw(Method operation, int subject, @Nullable Object answer) {
    if (operation.getName().equals("setThresholds")) {
      startingAfresh = true;
    } else if (startingAfresh && operation.getName().equals("collectionsRun")) {
      collectionsAtTheStart.put(interpreter, (long[]) requireNonNull(answer));
      startingAfresh = false;
    }
    operations.add(operation.getName());
    // Nearly every scenario turns the collector off, and is no more about it for that.
    if (!operation.getName().equals("setAutomatic")) {
      capabilities.add(operation.getDeclaringClass());
    }
    if (operation.getName().equals("switchInterpreter")) {
      interpreter = subject;
    }
    String whose = whose();
    List<String> keys =
        switch (operation.getName()) {
          case "tupleListLength" -> List.of(PanelPainter.tupleList(subject) + whose);
          case "dictListLength" -> List.of(PanelPainter.DICT_LIST + whose);
          case "keysListLength" -> List.of(PanelPainter.KEYS_LIST + whose);
          case "failAllocations" -> List.of(PanelPainter.SUPPLY);
          case "allocatedBlocks" -> List.of(PanelPainter.ALLOCATOR, PanelPainter.SINCE_COUNTED);
          case "finaliserLog" -> List.of(PanelPainter.FINALISERS);
          case "weakCallbackLog" -> List.of(PanelPainter.WEAK_CALLBACKS);
          case "callbackLog" -> List.of(PanelPainter.CALLBACKS + whose);
          case "debugReports" -> List.of(PanelPainter.REPORTS + whose);
          case "sentinel" ->
              List.of(
                  (subject == Generations.PERMANENT
                          ? "permanent"
                          : PanelPainter.generation(subject))
                      + whose);
          case "refBits", "refCheck", "refUntagInt" -> List.of(StackSlot.keyOf(subject) + whose);
          case "thresholds", "generationCounts", "collectionsRun" ->
              IntStream.range(0, Generations.PERMANENT)
                  .mapToObj(age -> PanelPainter.generation(age) + whose)
                  .toList();
          default -> List.of();
        };
    shapesRead.addAll(keys);
    everRead.addAll(keys);
  }

  /** The number of the interpreter that is running. */
  int interpreter() {
    return interpreter;
  }

  /** What tells its shapes from those of the first. */
  String whose() {
    return PanelPainter.whose(interpreter);
  }

  /** Makes the cache of small integers part of the pictures, though no name holds one of them. */
  void lookAtCache() {
    everRead.add(PanelPainter.CACHE);
  }

  /** The keys of the panels' shapes that were read since the last call. */
  List<String> takeRead() {
    List<String> read = List.copyOf(shapesRead);
    shapesRead.clear();
    return read;
  }

  /**
   * The collections that a scenario leaves out, since it counts from when it set the thresholds.
   */
  long collectionsLeftOut(int ofInterpreter, int age) {
    long[] atTheStart = collectionsAtTheStart.get(ofInterpreter);
    return atTheStart == null ? 0 : atTheStart[age];
  }

  boolean looksAtAddresses() {
    return operations.contains("address") || operations.contains("keysTable");
  }

  /** Whether a shape that is in this state at some time is worth showing all along. */
  boolean isWorthShowing(Shape shape) {
    if (shape instanceof Shape.KeptList list) {
      return everRead.contains(list.key())
          || (list.length() > 0
              && (usesAny(FreeLists.class) || operations.contains("allocatedBlocks")));
    }
    if (shape instanceof Shape.Ring ring) {
      return looksAtCollector() && (ring.threshold() >= 0 || ring.length() > 0);
    }
    if (shape instanceof Shape.Cache cache) {
      return everRead.contains(cache.key()) || !cache.held().isEmpty();
    }
    if (shape instanceof Shape.Note note && note.text().equals(PanelPainter.EMPTY_LOG)) {
      return everRead.contains(note.key());
    }
    if (shape instanceof Shape.HeadWords) {
      return usesAny(CollectorHeads.class);
    }
    if (shape.key().startsWith(PanelPainter.AUTOMATIC)) {
      return operations.contains("generationCounts") || operations.contains("collectionsRun");
    }
    return !Set.of(PanelPainter.ALLOCATOR, PanelPainter.SUPPLY).contains(shape.key())
        || everRead.contains(shape.key());
  }

  boolean looksAtCollector() {
    return usesAny(
        Collector.class,
        Generations.class,
        Tracking.class,
        CollectorHeads.class,
        CollectorHooks.class);
  }

  private boolean usesAny(Class<?>... wanted) {
    return List.of(wanted).stream().anyMatch(capabilities::contains);
  }
}
