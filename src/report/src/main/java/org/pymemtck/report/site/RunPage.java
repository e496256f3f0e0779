package org.pymemtck.report.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.report.Outline;
import org.pymemtck.report.Tally;

/** One run's page: what ran, a list of its failures, and then each rule's scenarios. */
record RunPage(
    Column column,
    List<Fact> facts,
    List<FailureList> failureLists,
    List<GateList> gateLists,
    List<FailureList> knownLists,
    List<RuleSection> rules) {
  record Fact(String name, String value) {}

  /** Links to the failures of one kind, a line for each rule. */
  record FailureList(String heading, int count, List<RuleLine> lines) {}

  /** What the gate said besides that those failed. */
  record GateList(String heading, List<String> lines) {
    boolean isShort() {
      return lines.size() <= 10;
    }
  }

  record RuleLine(Results.Rule rule, List<Family> families) {}

  /** The failures of one outline or one holder: the first by its id, the rest by what differs. */
  record Family(Mention first, List<Mention> others) {}

  record Mention(String anchor, String id, String name) {
    Mention shortened() {
      return new Mention(anchor, id.substring(id.indexOf('/') + 1), name);
    }
  }

  record RuleSection(
      Contents.Entry entry,
      String anchor,
      List<String> values,
      List<Failure> failures,
      List<Fault> faults,
      List<Group> groups) {}

  /** The known failures that have one cause. They are folded away, so that new ones stand out. */
  record Fault(String cause, List<Failure> failures) {}

  record Failure(
      ScenarioResult scenario,
      String anchor,
      String title,
      Cell cell,
      String status,
      String place,
      String link,
      String steps,
      String trace) {}

  /** Scenarios that did not fail, and had the same status for the same reason. */
  record Group(Cell cell, String summary, String reason, List<Mention> scenarios) {
    boolean isLong() {
      return scenarios.size() > 20;
    }
  }

  static RunPage of(Column column, Contents contents) {
    List<Contents.Entry> rules =
        contents.rules().stream()
            .filter(entry -> !column.scenariosOf(entry.rule().id()).isEmpty())
            .toList();
    Outline outline = new Outline(column.results());
    Function<ScenarioResult, String> linkTo = each -> contents.linkTo(each, outline);
    return new RunPage(
        column,
        facts(column),
        Stream.of(
                failureList("Failures", ScenarioResult::isUnexpectedFailure, column, rules),
                failureList(
                    "Failures of a later edition, which the gate does not judge",
                    each -> !each.known() && each.remarks().tooNew(),
                    column,
                    rules))
            .filter(list -> list.count() > 0)
            .toList(),
        gateLists(column.results()),
        Stream.of(
                failureList(
                    "Known faults of upstream, which the profile lists",
                    RunPage::isUpstreams,
                    column,
                    rules),
                failureList(
                    "Known failures, which the baseline lists",
                    each -> each.known() && !isUpstreams(each),
                    column,
                    rules))
            .filter(list -> list.count() > 0)
            .toList(),
        rules.stream().map(entry -> section(column, entry, linkTo)).toList());
  }

  private static boolean isUpstreams(ScenarioResult scenario) {
    return scenario.known() && !scenario.remarks().knownBecause().isEmpty();
  }

  private static List<Fact> facts(Column column) {
    Results results = column.results();
    Results.Verdict gate = results.gate();
    return Stream.of(
            new Fact("Scenarios", Tally.of(results.scenarios()).describe()),
            new Fact(
                "Part", column.isPart() ? "Only some scenarios were chosen for this run." : ""),
            new Fact("Gate", gate == null ? "" : gate.passed() ? "passed" : "failed"),
            new Fact("Platform", results.context().platform()),
            new Fact("Shard", results.context().shard()),
            new Fact("Started", results.started()),
            new Fact("Kit", results.kit()))
        .filter(fact -> !fact.value().isEmpty())
        .toList();
  }

  private static List<GateList> gateLists(Results results) {
    Results.Verdict gate = results.gate();
    if (gate == null) {
      return List.of();
    }
    Set<String> listed =
        results.scenarios().stream()
            .filter(ScenarioResult::isUnexpectedFailure)
            .map(each -> each.remarks().objection())
            .collect(toSet());
    return Stream.of(
            new GateList(
                "Problems for the gate",
                gate.problems().stream().filter(each -> !listed.contains(each)).toList()),
            new GateList("Notices", gate.notices()))
        .filter(list -> !list.lines().isEmpty())
        .toList();
  }

  private static FailureList failureList(
      String heading, Predicate<ScenarioResult> kind, Column column, List<Contents.Entry> rules) {
    List<RuleLine> lines = new ArrayList<>();
    int count = 0;
    for (Contents.Entry entry : rules) {
      List<Mention> mentions = failures(column, entry).filter(kind).map(RunPage::mention).toList();
      if (!mentions.isEmpty()) {
        lines.add(new RuleLine(entry.rule(), families(mentions)));
        count += mentions.size();
      }
    }
    return new FailureList(heading, count, lines);
  }

  private static List<Family> families(List<Mention> mentions) {
    return mentions.stream()
        .collect(groupingBy(each -> each.id().split("/", -1)[0], LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(
            alike ->
                new Family(alike.get(0), alike.stream().skip(1).map(Mention::shortened).toList()))
        .toList();
  }

  private static Stream<ScenarioResult> failures(Column column, Contents.Entry entry) {
    return column.scenariosOf(entry.rule().id()).stream().filter(each -> each.status().isFailure());
  }

  private static Mention mention(ScenarioResult scenario) {
    return new Mention(
            Templates.anchor(scenario.id()),
            scenario.id(),
            scenario.subject().isEmpty() ? scenario.name() : "")
        .shortened();
  }

  private static RuleSection section(
      Column column, Contents.Entry entry, Function<ScenarioResult, String> linkTo) {
    List<ScenarioResult> scenarios = column.scenariosOf(entry.rule().id());
    Map<List<Object>, List<ScenarioResult>> alike =
        scenarios.stream()
            .filter(each -> !each.status().isFailure())
            .collect(
                groupingBy(
                    each -> List.<Object>of(each.status(), Column.isListed(each), reasonFor(each)),
                    LinkedHashMap::new,
                    toList()));
    Function<ScenarioResult, Failure> shown = each -> failure(each, linkTo.apply(each));
    return new RuleSection(
        entry,
        Templates.anchor(entry.rule().id()),
        column.settingsOf(scenarios).stream().map(Cell::describe).toList(),
        failures(column, entry).filter(each -> !each.known()).map(shown).toList(),
        failures(column, entry)
            .filter(ScenarioResult::known)
            .collect(groupingBy(RunPage::cause, LinkedHashMap::new, mapping(shown, toList())))
            .entrySet()
            .stream()
            .map(each -> new Fault(each.getKey(), each.getValue()))
            .toList(),
        alike.values().stream()
            .map(RunPage::group)
            .sorted(Comparator.comparing(group -> group.cell().status()))
            .toList());
  }

  private static String cause(ScenarioResult known) {
    return isUpstreams(known) ? known.remarks().knownBecause() : "listed in the baseline";
  }

  /** Variations that do not apply have hundreds of reasons, and none is about the runtime. */
  private static String reasonFor(ScenarioResult scenario) {
    return Column.isListed(scenario) ? Reasons.of(scenario) : "";
  }

  private static Group group(List<ScenarioResult> scenarios) {
    ScenarioResult first = scenarios.get(0);
    boolean listed = Column.isListed(first);
    boolean oneReason = scenarios.stream().map(Reasons::of).distinct().count() == 1;
    return new Group(
        Cell.of(scenarios, List.of()),
        scenarios.size() + (listed ? " " : " on holders ") + Tally.word(first.status()),
        oneReason ? Reasons.of(first) : "for several reasons, which results.json gives",
        listed ? scenarios.stream().map(RunPage::mention).toList() : List.of());
  }

  private static Failure failure(ScenarioResult scenario, String link) {
    List<String> steps = scenario.steps();
    return new Failure(
        scenario,
        Templates.anchor(scenario.id()),
        Outline.title(scenario),
        Cell.of(List.of(scenario), List.of()),
        Tally.word(scenario.status()) + (scenario.known() ? ", known" : ""),
        Outline.place(scenario),
        link,
        IntStream.range(0, steps.size())
            .mapToObj(index -> (index == scenario.stoppedAt() ? "→ " : "  ") + steps.get(index))
            .collect(joining("\n")),
        String.join("\n", scenario.trace()));
  }
}
