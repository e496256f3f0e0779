package org.pymemtck.report.site.film;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.KeysTables;

/**
 * Writes out the answers that a step got and that no shape shows, such as a hash or a refusal. So
 * whatever a step checks is in its picture, also for an operation that is added later.
 */
final class Findings {
  private static final int MOST_WRITTEN = 4;
  private static final int MOST_WORDS = 8;
  private static final Set<String> SLOTS = Set.of("slot", "other", "key", "reference");
  private static final Set<String> HANDLES = Set.of("tag", "ref");

  /** The operations whose answers the shapes show. */
  private static final Set<String> DRAWN =
      Set.of(
          "referenceCount",
          "isAlive",
          "integerValue",
          "codePoint",
          "tupleListLength",
          "dictListLength",
          "keysListLength",
          "allocatedBlocks",
          "thresholds",
          "generationCounts",
          "collectionsRun",
          "head",
          "headAt",
          "sentinel",
          "refBits",
          "refUntagInt",
          "finaliserLog",
          "weakCallbackLog",
          "callbackLog",
          "debugReports",
          "newInterpreter",
          "objectsExamined");

  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry("same", "one and the same object"),
          Map.entry("isTracked", "tracked"),
          Map.entry("generationOf", "generation"),
          Map.entry("collect", "unreachable objects that the collection found"),
          Map.entry("contains", "has the key"),
          Map.entry("dereference", "gives an object"),
          Map.entry("prefixSize", "bytes before the object"),
          Map.entry("wordSize", "bytes in a word"),
          Map.entry("refSize", "bytes in a stack reference"),
          Map.entry("refCheck", "passes the test"),
          Map.entry("refAsObjectBorrow", "address that it gives"),
          Map.entry("openReferences", "open stack references"),
          Map.entry("spiedHead", "head that the finaliser saw"),
          Map.entry("takeGarbage", "objects in the garbage list"),
          Map.entry("takeResurrected", "the finaliser stored its object"),
          Map.entry("nestedCollectionResult", "unreachable objects found within the finaliser"));

  private final Names names;
  private final Map<String, List<String>> answers = new LinkedHashMap<>();
  private final Map<String, List<Long>> addresses = new LinkedHashMap<>();

  Findings(Names names) {
    this.names = names;
  }

  void saw(Method operation, Object[] arguments, Object answer) {
    String name = operation.getName();
    if (DRAWN.contains(name) || isOnAChip(name, answer)) {
      return;
    }
    String subject = subject(operation, arguments);
    if (name.equals("address")) {
      addresses.computeIfAbsent(subject, unused -> new ArrayList<>()).add((Long) answer);
    } else {
      String title = TITLES.getOrDefault(name, inWords(name));
      add(subject.isEmpty() ? title : subject + ": " + title, written(name, answer));
    }
  }

  void refused(Method operation, Object[] arguments) {
    String subject = subject(operation, arguments);
    add((subject.isEmpty() ? "" : subject + ": ") + inWords(operation.getName()), "refused");
  }

  void add(String title, String answer) {
    answers.computeIfAbsent(title, unused -> new ArrayList<>()).add(answer);
  }

  /** Those since the last call. */
  List<Shape.Finding> take() {
    addresses.forEach(this::addSpacing);
    List<Shape.Finding> all =
        answers.entrySet().stream()
            .map(
                each ->
                    new Shape.Finding(
                        "found " + each.getKey(), each.getKey(), summary(each.getValue())))
            .toList();
    answers.clear();
    addresses.clear();
    return all;
  }

  /** A node shows its address, and a group its first and last. */
  private void addSpacing(String subject, List<Long> all) {
    long[] gaps =
        IntStream.range(1, all.size())
            .mapToLong(index -> all.get(index) - all.get(index - 1))
            .distinct()
            .toArray();
    if (all.size() > 2 && gaps.length == 1 && gaps[0] > 0 && !subject.isEmpty()) {
      add(subject + ": bytes from each to the next", Long.toString(gaps[0]));
    }
  }

  /** An object with no head has no chip that says where it is. */
  private static boolean isOnAChip(String operation, Object answer) {
    return (operation.equals("isTracked") && answer.equals(true))
        || (operation.equals("generationOf") && (int) answer >= 0);
  }

  private String subject(Method operation, Object[] arguments) {
    Parameter[] parameters = operation.getParameters();
    return IntStream.range(0, arguments.length)
        .mapToObj(index -> nameOf(parameters[index].getName(), arguments[index]))
        .filter(name -> !name.isEmpty())
        .collect(joining(", "));
  }

  private String nameOf(String parameter, Object argument) {
    if (!(argument instanceof Integer number)) {
      return argument instanceof Enum<?> constant ? PanelPainter.words(constant) : "";
    }
    if (SLOTS.contains(parameter)) {
      return names.ofSlot(number);
    }
    if (HANDLES.contains(parameter)) {
      return names.ofHandle(number);
    }
    return parameter.equals("generation") ? PanelPainter.generation(number) : "";
  }

  private static String written(String operation, Object answer) {
    if (answer instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    if (answer instanceof long[] words) {
      return LongStream.of(words).limit(MOST_WORDS).mapToObj(Findings::word).collect(joining(" "))
          + (words.length > MOST_WORDS ? " …" : "");
    }
    if (answer instanceof KeysTables.KeysTable table) {
      return "%s, %d slots, %s"
          .formatted(
              word(table.address()),
              1 << table.log2Size(),
              table.split() ? "shared, with " + table.users() + " users" : "not shared");
    }
    if (answer instanceof CollectorHeads.Head head) {
      return "%s, collecting bit %d, finalised bit %d"
          .formatted(
              head.next() == 0 ? "untracked" : "tracked",
              head.previous() >> 1 & 1,
              head.previous() & 1);
    }
    return switch (operation) {
      case "generationOf" -> "none";
      case "headAddress", "refAsObjectBorrow" -> word((long) answer);
      default -> answer.toString();
    };
  }

  /** A word that is too large for a count or a size is an address, or is shown like one. */
  private static String word(long word) {
    return word >= 0 && word <= 0xFFFF ? Long.toString(word) : "@" + NodePainter.digitsOf(word);
  }

  private static String summary(List<String> answers) {
    List<String> distinct = answers.stream().distinct().toList();
    if (distinct.size() == 1) {
      return distinct.get(0) + (answers.size() > 1 ? ", all " + answers.size() + " times" : "");
    }
    return answers.size() <= MOST_WRITTEN
        ? String.join(", then ", answers)
        : "%s at first, %s at last, of %d readings"
            .formatted(answers.get(0), answers.get(answers.size() - 1), answers.size());
  }

  private static String inWords(String operation) {
    return operation.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
