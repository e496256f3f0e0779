package org.pymemtck.report;

import static java.util.function.Predicate.not;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.gate.UntriedHolders;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;

/** The parts of one run that {@code --shard} split among jobs. A whole run is its only part. */
final class Shards {
  private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,4})/([1-9]\\d{0,4})");
  private static final int MOST_NAMED = 10;

  /** What begins a problem that no shard could see by itself. */
  static final String TOGETHER = "in all shards together, ";

  private final SortedMap<Integer, Results> parts = new TreeMap<>();
  private final Results first;
  private final Path file;
  private final int count;

  Shards(Results first, Path file) {
    this.first = first;
    this.file = file;
    this.count = number(first, file, 2);
    parts.put(number(first, file, 1), first);
  }

  /** What the shards of one run share. The label is not among it, as jobs often have their own. */
  static List<String> inCommon(Results results) {
    return List.of(
        results.kit(),
        results.implementationLabel(),
        results.context().platform(),
        results.profile(),
        results.context().request().fingerprint(),
        results.context().shard().replaceFirst(".*/", ""));
  }

  private static int number(Results results, Path file, int group) {
    String shard = results.context().shard();
    Matcher numbers = SHARD.matcher(shard.isEmpty() ? "1/1" : shard);
    if (!numbers.matches()
        || Integer.parseInt(numbers.group(1)) > Integer.parseInt(numbers.group(2))) {
      throw new InputException(
          "cannot use the results file " + file + ": \"shard\" must be such as \"2/3\"");
    }
    return Integer.parseInt(numbers.group(group));
  }

  /** Returns false if the run has that part already, so that this begins another. */
  boolean add(Results part, Path itsFile) {
    return parts.putIfAbsent(number(part, itsFile, 1), part) == null;
  }

  Results joined() {
    if (first.context().shard().isEmpty()) {
      return first;
    }
    requireAll();
    ReadingOrder order = new ReadingOrder(Specification.bundled());
    List<ScenarioResult> scenarios = all(Results::scenarios).sorted(order.ofScenarios()).toList();
    requireDistinct(scenarios);
    return new Results(
        first.kit(),
        parts.values().stream().map(Results::started).sorted().findFirst().orElseThrow(),
        first.profile(),
        first.implementation(),
        parts.values().stream().anyMatch(Results::narrowed),
        first.settings(),
        all(Results::features)
            .distinct()
            .sorted(Comparator.comparing(Results.Feature::path, order.ofFeatures()))
            .toList(),
        scenarios,
        verdict(scenarios),
        context());
  }

  private <T> Stream<T> all(Function<Results, List<T>> ofPart) {
    return parts.values().stream().flatMap(part -> ofPart.apply(part).stream());
  }

  private void requireAll() {
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(index -> !parts.containsKey(index))
            .mapToObj(index -> index + "/" + count)
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          "the run of %s in %s is missing shard %s: give the results of all %d, made by one kit with the same profile, options, holders and features"
              .formatted(first.title(), file, Digest.list(missing, MOST_NAMED), count));
    }
  }

  private void requireDistinct(List<ScenarioResult> scenarios) {
    Set<String> ids = new HashSet<>();
    for (ScenarioResult scenario : scenarios) {
      if (!ids.add(scenario.id())) {
        throw new InputException(
            "two shards of the run in %s have %s, so their options differed: run each with the same"
                .formatted(file, scenario.id()));
      }
    }
  }

  private Results.@Nullable Verdict verdict(List<ScenarioResult> scenarios) {
    List<String> problems = new ArrayList<>();
    List<String> notices = new ArrayList<>();
    boolean passed = true;
    for (Results part : parts.values()) {
      Results.Verdict gate = part.gate();
      if (gate == null) {
        return null;
      }
      passed &= gate.passed();
      problems.addAll(gate.problems());
      notices.addAll(gate.notices());
    }
    List<String> gaps =
        new ArrayList<>(
            UntriedHolders.problems(scenarios.stream().filter(not(Outline::inCatalogue)).toList()));
    if (scenarios.stream().noneMatch(each -> each.status() == Status.PASSED)) {
      gaps.add(Results.Verdict.NOTHING_PASSED);
    }
    passed &= gaps.isEmpty();
    gaps.removeAll(problems);
    gaps.forEach(gap -> problems.add(TOGETHER + gap));
    return new Results.Verdict(
        passed, problems.stream().distinct().toList(), notices.stream().distinct().toList());
  }

  private RunContext context() {
    List<RunContext> all = parts.values().stream().map(Results::context).toList();
    RunContext any = first.context();
    return new RunContext(
        texts(all, RunContext::label, ", "),
        any.platform(),
        any.adapterEdition(),
        "",
        texts(all, RunContext::shutdownError, "\n"),
        any.extended(),
        all.stream().mapToInt(RunContext::leftOut).sum(),
        new RunContext.Request(any.request().rules(), any.request().tags(), ""));
  }

  private static String texts(
      List<RunContext> all, Function<RunContext, String> text, String between) {
    return String.join(
        between, all.stream().map(text).filter(each -> !each.isEmpty()).distinct().toList());
  }
}
