package org.pymemtck.search.explore;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.pymemtck.search.explore.Discovery.Rank;

/** Keeps the verdicts, and tells a new fault from another sign of one that is known. */
final class Causes {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Verdict> faults = new TreeMap<>();
  private final Map<String, String> registries = new TreeMap<>();
  private final Map<String, Verdict> unproven = new TreeMap<>();
  private final Map<String, String> untried = new TreeMap<>();
  private final Set<String> tried = new TreeSet<>();

  /** The name of the function that shows this fault. Ids know no capitals, and Python does. */
  synchronized String nameOf(Check check, String blamed, String field) {
    String spelt = check.prefix + " " + blamed + " " + field;
    String name =
        spelt.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip().replace(' ', '_');
    return names.computeIfAbsent(spelt, any -> names.containsValue(name) ? name + "_2" : name);
  }

  /** Whether the check could only find what is known already. */
  synchronized boolean explains(Check check, String blamed, String field) {
    return faults.containsKey(nameOf(check, blamed, field))
        || (check.isLeak() && registries.containsKey(blamed))
        || hasFault(blamed, known -> explains(known, check, field))
        || isItsConstructors(check, blamed);
  }

  private boolean isItsConstructors(Check check, String blamed) {
    String owner = blamed.replaceFirst("\\.__init__$", "");
    return !owner.equals(blamed)
        && check.isRough()
        && hasFault(owner, each -> each.check() == check);
  }

  private static boolean explains(Verdict known, Check check, String field) {
    boolean alwaysCorrupts = known.rank() == Rank.CRASH && !known.check().isRough();
    return switch (check) {
      case CRASH -> alwaysCorrupts;
      case CYCLE -> alwaysCorrupts || (known.check() == Check.CYCLE && field.isEmpty());
      case OWN_CYCLE -> known.check().needsHolder();
      // A call that crashes when it is short of memory crashes under both of those rules.
      case REMAINS -> alwaysCorrupts || known.check().isLeak() || isFatalShortage(known);
      default -> (check.isRough() && alwaysCorrupts) || (check.isLeak() && known.check().isLeak());
    };
  }

  private static boolean isFatalShortage(Verdict known) {
    return known.check() == Check.NO_MEMORY && known.fault().isCrash();
  }

  private boolean hasFault(String blamed, Predicate<Verdict> fits) {
    return faults.values().stream()
        .anyMatch(each -> each.blamed().equals(blamed) && fits.test(each));
  }

  /** {@code keeper} says why a leak looks meant, and is empty if it does not. */
  synchronized void add(Verdict verdict, String keeper) {
    if (!keeper.isEmpty() && !verdict.corrupts()) {
      registries.putIfAbsent(verdict.blamed(), keeper);
    } else if (verdict.fault().script().isEmpty()) {
      unproven.putIfAbsent(verdict.name(), verdict);
    } else {
      faults.putIfAbsent(verdict.name(), verdict);
    }
  }

  synchronized void couldNotTry(Check check, String reason) {
    untried.putIfAbsent(check.rule, reason);
  }

  synchronized void couldTry(Check check) {
    tried.add(check.rule);
  }

  /** What crashes, or drops a reference that it does not own, with no rough treatment. */
  synchronized List<String> corrupting() {
    return faults.values().stream()
        .filter(each -> each.corrupts() && !each.check().isRough())
        .map(Verdict::blamed)
        .toList();
  }

  /** The faults of each cause, the worst cause first. */
  synchronized List<List<Discovery>> ranked() {
    Map<String, List<Discovery>> causes = new LinkedHashMap<>();
    faults.values().stream()
        .filter(each -> !followsFromAnother(each) && !followsAnOverRelease(each))
        .filter(each -> !isItsConstructors(each.check(), each.blamed()))
        .sorted(
            comparing(Verdict::rank).thenComparing(Causes::detours).thenComparing(Verdict::blamed))
        .forEach(
            each ->
                causes
                    .computeIfAbsent(causeOf(each), any -> new ArrayList<>())
                    .add(each.discovery()));
    return List.copyOf(causes.values());
  }

  /** The class that takes the fewest steps to make shows best what all of them do. */
  private static int detours(Verdict verdict) {
    return verdict.check() == Check.CLASS ? verdict.program().steps().size() - 1 : 0;
  }

  /** So that the order in which two signs of a fault were seen does not matter. */
  private boolean followsFromAnother(Verdict verdict) {
    boolean isVague = Set.of(Check.CRASH, Check.CYCLE, Check.OWN_CYCLE).contains(verdict.check());
    return isVague
        && hasFault(
            verdict.blamed(),
            other ->
                !other.name().equals(verdict.name())
                    && !(other.check() == Check.CRASH && verdict.corrupts())
                    && explains(other, verdict.check(), verdict.field()));
  }

  /** Whatever touches the freed object next crashes, and is not to blame. */
  private boolean followsAnOverRelease(Verdict verdict) {
    return verdict.check() != Check.FELL
        && verdict.fault().isCrash()
        && verdict.program().steps().stream()
            .anyMatch(step -> hasFault(step.callee(), each -> each.check() == Check.FELL));
  }

  private String causeOf(Verdict verdict) {
    String headline = verdict.fault().message().split("\n(?! )", 2)[0];
    String owner = verdict.blamed().replaceFirst("\\.[^.]*$", "");
    return switch (verdict.check()) {
      // One deallocator, or one generator of bindings, serves many classes.
      case CLASS -> verdict.fault().cause().replaceFirst("type \\S+", "");
      // Code that all calls share says the same each time. A bare signal says nothing.
      case NO_MEMORY ->
          verdict.fault().isCrash() && !headline.contains("\n")
              ? verdict.name()
              : headline.replaceAll("0x\\p{XDigit}+|\\d+", "");
      // What a class's deallocator forgets, each of its methods may have put there.
      case BLOCKS, MALLOC ->
          hasFault(owner, each -> each.check().prefix.equals(Check.KEPT.prefix))
              ? nameOf(Check.KEPT, owner, "")
              : verdict.name();
      default -> verdict.name();
    };
  }

  /** What the reader should know of, though it is no fault. */
  synchronized List<String> notices() {
    List<String> notices = new ArrayList<>();
    registries.forEach(
        (name, why) -> notices.add(name + " keeps what it is given, as a registry does: " + why));
    unproven.values().stream()
        .filter(each -> !faults.containsKey(each.name()))
        .map(
            each ->
                "%s failed %s, but no script could show it: %s"
                    .formatted(each.blamed(), each.check().rule, each.fault().cause()))
        .forEach(notices::add);
    untried.forEach(
        (rule, why) -> {
          if (!tried.contains(rule)) {
            notices.add(rule + " could not be tried: " + why);
          }
        });
    return notices;
  }
}
