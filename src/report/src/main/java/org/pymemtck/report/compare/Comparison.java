package org.pymemtck.report.compare;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.text.PlainText;
import org.pymemtck.report.Digest;
import org.pymemtck.report.Escape;
import org.pymemtck.report.Headline;
import org.pymemtck.report.Outline;
import org.pymemtck.report.Tally;

/** What changed between two runs. */
@API(status = INTERNAL)
public final class Comparison {
  private static final int MOST_ITEMS = 30;
  private static final int MOST_NAMES = 6;
  private static final int MOST_IDS = 3;
  private static final int LONGEST_MESSAGE = 200;

  /** Every section of this length together stays under the limit of a GitHub comment. */
  private static final int LONGEST_MARKDOWN_SECTION = 3000;

  private static final int LONGEST_ITEM = 600;

  private final Results before;
  private final Results after;
  private final Map<String, ScenarioResult> earlier = new LinkedHashMap<>();
  private final Map<Change, List<ScenarioResult>> changes = new EnumMap<>(Change.class);

  /** Compares an older run with a newer one. */
  public Comparison(Results before, Results after) {
    this.before = before;
    this.after = after;
    before.scenarios().forEach(each -> earlier.put(each.id(), each));
    Map<String, ScenarioResult> vanished = new LinkedHashMap<>(earlier);
    for (ScenarioResult scenario : after.scenarios()) {
      Change.of(vanished.remove(scenario.id()), scenario)
          .ifPresent(change -> note(change, scenario));
    }
    Omissions omissions = new Omissions(before, after);
    for (ScenarioResult scenario : vanished.values()) {
      boolean lost = scenario.status() == Status.PASSED && !omissions.isOnPurpose(scenario);
      note(lost ? Change.VANISHED_PASSING : Change.VANISHED, scenario);
    }
  }

  private void note(Change change, ScenarioResult scenario) {
    changes.computeIfAbsent(change, absent -> new ArrayList<>()).add(scenario);
  }

  /** Whether a scenario broke, a pass was lost, or the implementation began to crash at its end. */
  public boolean isWorse() {
    return changes.keySet().stream().anyMatch(Change::isWorse)
        || (crashes(after) && !crashes(before));
  }

  private static boolean crashes(Results run) {
    return !run.context().shutdownError().isEmpty();
  }

  /** For a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    runs().forEach(run -> text.append(PlainText.line(run)).append('\n'));
    sections()
        .forEach(
            (heading, items) -> {
              text.append('\n').append(heading).append('\n');
              Digest.capped(items, MOST_ITEMS, "the results files")
                  .forEach(item -> text.append("  ").append(PlainText.line(item)).append('\n'));
            });
    return text.append('\n').append(verdict()).append('\n').toString();
  }

  /** For a pull request. */
  public String markdown() {
    UnaryOperator<String> bullet = item -> "- " + Escape.markdown(Escape.brief(item, LONGEST_ITEM));
    StringBuilder text =
        new StringBuilder("## pymem-tck: what changed\n\n**" + verdict() + "**\n\n");
    runs().forEach(run -> text.append(bullet.apply(run)).append('\n'));
    sections()
        .forEach(
            (heading, items) -> {
              text.append("\n### ").append(heading).append("\n\n");
              text.append(
                  Digest.within(LONGEST_MARKDOWN_SECTION, items.stream().map(bullet).toList()));
            });
    return text.toString();
  }

  private List<String> runs() {
    return List.of("Old: " + describe(before), "New: " + describe(after));
  }

  private static String describe(Results run) {
    return Headline.subject(run) + ": " + Tally.of(run.scenarios()).describe();
  }

  private String verdict() {
    if (isWorse()) {
      return "Something got worse.";
    }
    return sections().isEmpty() ? "Nothing changed." : "Nothing got worse.";
  }

  private Map<String, List<String>> sections() {
    Map<String, List<String>> sections = new LinkedHashMap<>();
    if (!before.profile().equals(after.profile())) {
      sections.put("Profile", List.of("was " + before.profile() + ", is " + after.profile()));
    }
    List<String> values = values();
    if (!values.isEmpty()) {
      sections.put("Values", values);
    }
    if (crashes(before) != crashes(after)) {
      sections.put(
          "Shutdown", List.of(crashes(after) ? after.context().shutdownError() : "mended"));
    }
    changes.forEach(
        (change, scenarios) ->
            sections.put(
                change.heading() + " (" + scenarios.size() + ")", items(change, scenarios)));
    return sections;
  }

  private List<String> values() {
    Map<String, String> old = new HashMap<>();
    before.settings().forEach(setting -> old.put(setting.name(), setting.value()));
    List<String> items = new ArrayList<>();
    for (Results.Setting setting : after.settings()) {
      String was = old.getOrDefault(setting.name(), setting.value());
      if (!was.equals(setting.value())) {
        List<String> rules = readers(after, setting).toList();
        items.add(
            "%s: was %s, is %s (%s)"
                .formatted(
                    setting.name(),
                    was,
                    setting.value(),
                    rules.isEmpty()
                        ? "the new run did not check it"
                        : Digest.list(rules, MOST_NAMES)));
      }
    }
    return items;
  }

  private static Stream<String> readers(Results run, Results.Setting setting) {
    return run.scenarios().stream()
        .filter(each -> each.settings().contains(setting.name()))
        .map(ScenarioResult::rule)
        .distinct();
  }

  /** A failure gets a line for each outline or holder. The rest can be thousands, so go by rule. */
  private List<String> items(Change change, List<ScenarioResult> scenarios) {
    List<String> items = new ArrayList<>();
    if (List.of(Change.BROKE, Change.APPEARED_FAILING, Change.OTHER_VALUE).contains(change)) {
      Digest.by(Digest::family, scenarios).values().forEach(rows -> items.add(failure(rows)));
    } else {
      Digest.by(each -> group(change, each), scenarios)
          .values()
          .forEach(all -> items.add(names(all) + statuses(change, all.get(0))));
    }
    return items;
  }

  /** A holder mostly changes under all its rules at once, so holders share a line. */
  private String group(Change change, ScenarioResult scenario) {
    return (scenario.subject().isEmpty() ? scenario.rule() : "") + statuses(change, scenario);
  }

  /** What the heading does not say. */
  private String statuses(Change change, ScenarioResult now) {
    ScenarioResult was = earlier.get(now.id());
    return change == Change.OTHER_STATUS && was != null
        ? ": was " + Tally.word(was.status()) + ", is " + Tally.word(now.status())
        : "";
  }

  private static String names(List<ScenarioResult> all) {
    if (all.size() <= MOST_IDS) {
      return String.join(", ", all.stream().map(ScenarioResult::id).toList());
    }
    List<String> rules = all.stream().map(ScenarioResult::rule).distinct().toList();
    return "%s (%d): %s"
        .formatted(Digest.list(rules, MOST_NAMES), all.size(), Digest.families(all, MOST_NAMES));
  }

  private String failure(List<ScenarioResult> rows) {
    ScenarioResult first = rows.get(0);
    ScenarioResult was = earlier.get(first.id());
    return first.id()
        + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : "")
        + ": "
        + outcome(first)
        + (was == null ? "" : ". Before: " + outcome(was));
  }

  private static String outcome(ScenarioResult scenario) {
    String message = Escape.brief(Outline.message(scenario), LONGEST_MESSAGE);
    return Tally.word(scenario.status()) + (message.isEmpty() ? "" : ", " + message);
  }
}
