package org.pymemtck.kit.spec;

import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleDocString;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTable;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.PickleTag;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.StepKeywordType;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.results.Results;

/** Reads the rules, settings and scenarios out of one feature file. */
final class FeatureReader {
  private static final String HEADER_LINE = "Header:";
  private static final String VARIATION = "variation";
  private static final String AS_WRITTEN = "as written";

  private final FeatureSource source;
  private final ParsedFeature parsed;
  private final Map<String, Results.Rule> rules = new LinkedHashMap<>();
  private final List<Results.Outline> outlineProse = new ArrayList<>();

  private FeatureReader(FeatureSource source) {
    this.source = source;
    this.parsed = new ParsedFeature(source);
  }

  static FeatureSpec read(FeatureSource source) {
    return new FeatureReader(source).read();
  }

  /** The same for a user's file, whose rules must not be mistaken for the kit's or for tickets. */
  static FeatureSpec read(FeatureSource source, Set<String> kitRules) {
    FeatureReader reader = new FeatureReader(source);
    new RuleTags(source, kitRules).check(reader.parsed);
    return reader.read();
  }

  private FeatureSpec read() {
    Feature feature = parsed.feature();
    List<SettingSpec> settings = SettingTables.in(parsed, source);
    List<OutlineSpec> outlines = parsed.sections().stream().map(this::outline).toList();
    Results.Feature prose =
        new Results.Feature(
            source.path(),
            source.area(),
            feature.getName(),
            unindented(feature.getDescription()),
            settings.stream().map(SettingSpec::name).distinct().toList(),
            List.copyOf(rules.values()),
            List.copyOf(outlineProse));
    return new FeatureSpec(
        source,
        line(feature.getLocation()),
        prose,
        settings,
        outlines,
        feature.getLanguage(),
        source.bundled() ? List.of() : parsed.descriptions(source));
  }

  private OutlineSpec outline(ParsedFeature.Section section) {
    Scenario scenario = section.scenario();
    int line = line(scenario.getLocation());
    List<ScenarioSpec> rows = new ArrayList<>();
    if (scenario.getExamples().isEmpty()) {
      rows.add(scenario(section, parsed.pickle(scenario.getId()), line, Map.of()));
    }
    List<Results.Examples> tables = new ArrayList<>();
    for (Examples examples : scenario.getExamples()) {
      if (examples.getTableBody().isEmpty()) {
        throw source.wrong(line(examples.getLocation()), "these examples have no row");
      }
      List<TableCell> columns = examples.getTableHeader().orElseThrow().getCells();
      for (TableRow row : examples.getTableBody()) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int column = 0; column < columns.size(); column++) {
          values.put(columns.get(column).getValue(), row.getCells().get(column).getValue());
        }
        rows.add(scenario(section, parsed.pickle(row.getId()), line(row.getLocation()), values));
      }
      tables.add(table(examples, columns, rows));
    }
    String description = unindented(scenario.getDescription());
    if (!description.isEmpty() || !tables.isEmpty()) {
      outlineProse.add(new Results.Outline(rows.get(0).outline(), description, tables));
    }
    return new OutlineSpec(scenario.getName(), line, rows);
  }

  /** The table whose rows gave the last of these scenarios. */
  private static Results.Examples table(
      Examples examples, List<TableCell> columns, List<ScenarioSpec> scenarios) {
    List<TableRow> body = examples.getTableBody();
    return new Results.Examples(
        examples.getName(),
        unindented(examples.getDescription()),
        texts(columns),
        body.stream().map(row -> texts(row.getCells())).toList(),
        scenarios.stream().skip(scenarios.size() - body.size()).map(ScenarioSpec::id).toList());
  }

  private static List<String> texts(List<TableCell> cells) {
    return cells.stream().map(TableCell::getValue).toList();
  }

  private static String unindented(String prose) {
    return prose.lines().map(String::strip).collect(Collectors.joining("\n")).strip();
  }

  private ScenarioSpec scenario(
      ParsedFeature.Section section, Pickle pickle, int line, Map<String, String> row) {
    List<String> tags =
        pickle.getTags().stream().map(PickleTag::getName).map(Tags::normal).toList();
    String name = section.scenario().getName();
    String rule = Ids.NO_RULE;
    String chosenId = null;
    for (String tag : tags) {
      if (Tags.namesRule(tag)) {
        rule = tag.substring(1);
      } else if (tag.startsWith(Tags.ID)) {
        chosenId = tag.substring(Tags.ID.length());
      }
    }
    String level = tags.contains(Tags.LANGUAGE) ? "language" : "detail";
    rules.computeIfAbsent(rule, id -> rule(id, level, section.rule()));

    String outline = rule + "/" + Ids.slug(chosenId == null ? name : chosenId);
    String example = listed(namingColumns(name, row));
    String id = outline + lastPart(example);
    if (!Collections.disjoint(tags, Tags.EACH_SUBJECT)) {
      String variation = row.get(VARIATION);
      boolean ruleSaysEnough = variation != null && chosenId == null && !rule.equals(Ids.NO_RULE);
      id = (ruleSaysEnough ? rule : outline) + "/" + ScenarioSpec.HOLDER;
      if (variation == null) {
        id += lastPart(example);
      } else {
        example = variation.equals(AS_WRITTEN) ? "" : VARIATION + " = " + variation;
        id += lastPart(example.isEmpty() ? "" : variation);
      }
    }
    return new ScenarioSpec(
        id,
        outline,
        rule,
        level,
        pickle.getName(),
        source.path(),
        line,
        example,
        tags,
        steps(pickle),
        source.bundled(),
        null);
  }

  private static String lastPart(String words) {
    return words.isEmpty() ? "" : "/" + Ids.slug(words);
  }

  /** Only the columns in the name tell rows apart, so an expected value can change under one id. */
  private static Map<String, String> namingColumns(String name, Map<String, String> row) {
    Map<String, String> naming = new LinkedHashMap<>(row);
    naming.keySet().removeIf(column -> !name.contains("<" + column + ">"));
    return naming.isEmpty() ? row : naming;
  }

  private static String listed(Map<String, String> row) {
    return row.entrySet().stream()
        .map(cell -> cell.getKey() + " = " + cell.getValue())
        .collect(Collectors.joining(", "));
  }

  private Results.Rule rule(String id, String level, @Nullable Rule written) {
    if (written == null) {
      return new Results.Rule(id, parsed.feature().getName(), "", level, "");
    }
    String header = "";
    StringBuilder description = new StringBuilder();
    for (String line : written.getDescription().lines().map(String::strip).toList()) {
      if (line.startsWith(HEADER_LINE)) {
        header = line.substring(HEADER_LINE.length()).strip();
      } else {
        description.append(line).append('\n');
      }
    }
    return new Results.Rule(id, written.getName(), description.toString().strip(), level, header);
  }

  /** A table of settings is left out, and hands its keyword to an "And" that follows it. */
  private List<ScenarioSpec.Step> steps(Pickle pickle) {
    List<ScenarioSpec.Step> steps = new ArrayList<>();
    String handedOn = null;
    for (PickleStep step : pickle.getSteps()) {
      Step written = parsed.asWritten(step);
      boolean continues = written.getKeywordType().orElse(null) == StepKeywordType.CONJUNCTION;
      String keyword = continues && handedOn != null ? handedOn : written.getKeyword();
      handedOn = SettingTables.declares(written) ? keyword : null;
      if (handedOn == null) {
        steps.add(step(step, line(written.getLocation()), keyword));
      }
    }
    return steps;
  }

  private static ScenarioSpec.Step step(PickleStep step, int line, String keyword) {
    Optional<PickleStepArgument> argument = step.getArgument();
    return new ScenarioSpec.Step(
        line,
        keyword,
        step.getText(),
        argument
            .flatMap(PickleStepArgument::getDataTable)
            .map(FeatureReader::cells)
            .orElse(List.of()),
        argument
            .flatMap(PickleStepArgument::getDocString)
            .map(PickleDocString::getContent)
            .orElse(null));
  }

  private static List<List<String>> cells(PickleTable table) {
    return table.getRows().stream()
        .map(row -> row.getCells().stream().map(PickleTableCell::getValue).toList())
        .toList();
  }

  private static int line(Location location) {
    return location.getLine().intValue();
  }
}
