package org.pymemtck.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pymemtck.kit.gate.Missing;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** A run as Markdown. It fits one screen whatever went wrong. */
final class Summary {
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_MESSAGE = 300;
  private static final int MOST_FAILURES = 5;
  private static final int MOST_ITEMS = 2;
  private static final int MOST_NAMES = 8;

  private final StringBuilder text = new StringBuilder();
  private final Results results;
  private final Outline outline;

  private Summary(Results results) {
    this.results = results;
    this.outline = new Outline(results);
  }

  static String of(Results results) {
    return new Summary(results).document();
  }

  private String document() {
    text.append("<!-- " + ResultsJson.STAMP + " -->\n");
    text.append("## pymem-tck ").append(name(results.kit())).append(": ");
    text.append(message(Headline.subject(results))).append("\n\n");
    verdict();
    invariants();
    areas();
    text.append('\n');
    list("Gate", problems(), MOST_ITEMS);
    list("Failed", byRule(each -> each.isUnexpectedFailure() && !each.isOfATest()), MOST_FAILURES);
    list("Failed", causesAmongTests(), MOST_NAMES);
    list("Newer than the baseline", byRule(Tally::isUnjudgedFailure), 1);
    list("Known failure", byRule(Tally::isKnownFailure), MOST_ITEMS);
    list("Unsupported", unsupported(), MOST_ITEMS);
    list("Not tried", untriedTests(), MOST_FAILURES);
    list("Notice", notices(), MOST_ITEMS);
    list("Not as documented", settings(), 1);
    return text.toString();
  }

  private void verdict() {
    Headline.caveats(results).forEach(caveat -> text.append(message(caveat)).append("\n\n"));
    Results.Verdict gate = results.gate();
    if (gate != null) {
      text.append(gate.passed() ? "**The gate passed.** " : "**The gate failed.** ");
    }
    text.append("Under profile ").append(name(results.profile()));
    text.append(
        results.conformant() ? " it is conformant" + Headline.inEdition(results) + ": " : ": ");
    text.append(Tally.of(results.scenarios()).describe()).append('.');
    text.append(results.narrowed() ? " Only some scenarios were selected.\n\n" : "\n\n");
  }

  private void invariants() {
    List<Sighting> sightings = Sighting.inSummaryOf(results);
    sightings.forEach(each -> list(each.invariant().title(), List.of(message(each.verdict())), 1));
    text.append(sightings.isEmpty() ? "" : "\n");
  }

  private void areas() {
    text.append("| Area |");
    for (Status status : Status.values()) {
      text.append(' ').append(Tally.word(status)).append(" |");
    }
    text.append("\n|---|").append("--:|".repeat(Status.values().length)).append('\n');
    for (Map.Entry<String, List<ScenarioResult>> area : outline.byArea().entrySet()) {
      row(name(Areas.title(area.getKey())), Tally.of(area.getValue()));
    }
    row("**Total**", Tally.of(results.scenarios()));
  }

  private void row(String heading, Tally tally) {
    text.append("| ").append(heading).append(" |");
    for (Status status : Status.values()) {
      text.append(' ').append(tally.count(status)).append(" |");
    }
    text.append('\n');
  }

  private List<ScenarioResult> those(Predicate<ScenarioResult> chosen) {
    return results.scenarios().stream().filter(chosen).toList();
  }

  /** But for the failures, which have their own list. */
  private List<String> problems() {
    return Stream.concat(
            results.problemsOfTheWhole().stream(),
            those(each -> !each.isUnexpectedFailure()).stream()
                .map(each -> each.remarks().objection())
                .filter(objection -> !objection.isEmpty()))
        .map(Summary::message)
        .toList();
  }

  private List<String> notices() {
    Results.Verdict gate = results.gate();
    return gate == null ? List.of() : gate.notices().stream().map(Summary::message).toList();
  }

  /** An item for each rule, with the first of its chosen scenarios as the example. */
  private List<String> byRule(Predicate<ScenarioResult> chosen) {
    List<String> items = new ArrayList<>();
    for (List<ScenarioResult> all : Digest.by(ScenarioResult::rule, those(chosen)).values()) {
      ScenarioResult first = all.get(0);
      String known = first.remarks().knownBecause();
      items.add(
          name(first.id())
              + (all.size() > 1 ? " and " + (all.size() - 1) + " more of its rule" : "")
              + (first.status() == Status.ERROR ? ", error: " : ": ")
              + message(known.isEmpty() ? Outline.message(first) : "known because " + known));
    }
    return items;
  }

  private List<String> causesAmongTests() {
    return TestDigest.causes(those(ScenarioResult::isUnexpectedFailure)).stream()
        .map(
            each ->
                name(each.rules())
                    + ", "
                    + message(each.tests())
                    + ": "
                    + message(each.paragraph()))
        .toList();
  }

  private List<String> untriedTests() {
    return TestDigest.untried(those(each -> each.status() == Status.UNSUPPORTED)).stream()
        .map(Summary::message)
        .toList();
  }

  /** An item for each thing that is missing, with what stops the most scenarios first. */
  private List<String> unsupported() {
    return Digest.by(
            Missing::in, those(each -> each.status() == Status.UNSUPPORTED && !each.isOfATest()))
        .entrySet()
        .stream()
        .sorted(Comparator.comparing(group -> -group.getValue().size()))
        .map(group -> unsupported(group.getKey(), group.getValue()))
        .toList();
  }

  private static String unsupported(String missing, List<ScenarioResult> all) {
    List<String> rules = all.stream().map(ScenarioResult::rule).distinct().toList();
    return "%s stops %s of %s"
        .formatted(
            message(missing),
            Tally.counted(all.size(), "scenario"),
            message(Digest.list(rules, MOST_NAMES)));
  }

  private List<String> settings() {
    List<String> values =
        results.settings().stream()
            .filter(each -> !each.value().equals(each.documented()))
            .map(each -> name(each.name() + " = " + each.value()))
            .toList();
    return values.isEmpty() ? values : List.of(Digest.list(values, MOST_NAMES));
  }

  private void list(String label, List<String> items, int most) {
    for (String item : Digest.capped(items, most, RunOutputs.RESULTS)) {
      text.append("- **").append(label).append(":** ").append(item).append('\n');
    }
  }

  private static String name(String name) {
    return Escape.markdown(Escape.brief(name, LONGEST_NAME));
  }

  private static String message(String message) {
    return Escape.markdown(Escape.brief(message, LONGEST_MESSAGE));
  }
}
