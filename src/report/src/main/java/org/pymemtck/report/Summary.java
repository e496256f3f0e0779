package org.pymemtck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** A run as Markdown, short enough for a comment on a pull request whatever went wrong. */
final class Summary {
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_MESSAGE = 300;

  /** Eight lists of this length stay under the 65,536 characters of a GitHub comment. */
  private static final int LONGEST_LIST = 5000;

  private static final int MOST_NAMES = 20;
  private static final int LONGEST_NAMES = 800;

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
    text.append("## pymem-tck: ").append(message(Headline.subject(results))).append("\n\n");
    verdict();
    areas();
    Results.Verdict gate = results.gate();
    if (gate != null) {
      section("What fails the gate", bullets(gate.problems()));
      section("Notices", bullets(gate.notices()));
    }
    section("Failures", byRule(ScenarioResult::isUnexpectedFailure));
    section("Failures that are newer than the baseline", byRule(Tally::isUnjudgedFailure));
    folded("Known failures", byRule(Tally::isKnownFailure));
    folded("Unsupported", byRule(each -> each.status() == Status.UNSUPPORTED));
    folded("Not applicable", byRule(each -> each.status() == Status.NOT_APPLICABLE));
    folded("Values that differ from the documented ones", settings());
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

  /** An item for each rule, with the first of its chosen scenarios as the example. */
  private List<String> byRule(Predicate<ScenarioResult> chosen) {
    Map<String, List<ScenarioResult>> rules =
        Digest.by(ScenarioResult::rule, results.scenarios().stream().filter(chosen).toList());
    List<String> items = new ArrayList<>();
    for (List<ScenarioResult> scenarios : rules.values()) {
      ScenarioResult first = scenarios.get(0);
      StringBuilder item = new StringBuilder("- **").append(name(first.rule())).append("** ");
      item.append(message(outline.rule(first).name())).append(" (");
      item.append(Tally.counted(scenarios.size(), "scenario")).append(")\n  - ");
      item.append(name(first.id())).append(first.status() == Status.ERROR ? ", error: " : ": ");
      item.append(message(Outline.message(first)));
      if (!first.remarks().knownBecause().isEmpty()) {
        item.append("\n  - known because ").append(message(first.remarks().knownBecause()));
      }
      if (first.status().isFailure() && scenarios.size() > 1) {
        String names = Escape.brief(Digest.families(scenarios, MOST_NAMES), LONGEST_NAMES);
        item.append("\n  - in all: ").append(Escape.markdown(names));
      }
      items.add(item.toString());
    }
    return items;
  }

  private List<String> settings() {
    List<String> items = new ArrayList<>();
    for (Results.Setting setting : results.settings()) {
      if (!setting.value().equals(setting.documented())) {
        StringBuilder item = new StringBuilder("- ").append(name(setting.name())).append(": **");
        item.append(name(setting.value())).append("**, not ").append(name(setting.documented()));
        item.append(setting.reason().isEmpty() ? "" : ", because ");
        items.add(item.append(message(setting.reason())).toString());
      }
    }
    return items;
  }

  private void folded(String title, List<String> items) {
    if (!items.isEmpty()) {
      text.append("\n<details><summary>").append(title).append("</summary>\n\n");
      text.append(Digest.within(LONGEST_LIST, items));
      text.append("\n</details>\n");
    }
  }

  private void section(String title, List<String> items) {
    if (!items.isEmpty()) {
      text.append("\n### ").append(title).append("\n\n").append(Digest.within(LONGEST_LIST, items));
    }
  }

  private static List<String> bullets(List<String> sentences) {
    return sentences.stream().map(sentence -> "- " + message(sentence)).toList();
  }

  private static String name(String name) {
    return Escape.markdown(Escape.brief(name, LONGEST_NAME));
  }

  private static String message(String message) {
    return Escape.markdown(Escape.brief(message, LONGEST_MESSAGE));
  }
}
