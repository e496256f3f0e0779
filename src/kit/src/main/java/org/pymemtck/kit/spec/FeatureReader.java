package org.pymemtck.kit.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.DataTable;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.results.Results;

/** Reads the rules, settings and scenarios out of one feature file. */
final class FeatureReader {
  private static final String ID_TAG = "@id:";
  private static final String HEADER_LINE = "Header:";

  private final FeatureSource source;
  private final Map<String, Results.Rule> rules = new LinkedHashMap<>();
  private final List<SettingSpec> settings = new ArrayList<>();
  private final List<ScenarioSpec> scenarios = new ArrayList<>();

  /** What a scenario takes from the feature or rule around it. */
  private record Scope(String name, String description, List<String> tags, List<Step> steps) {}

  private FeatureReader(FeatureSource source) {
    this.source = source;
  }

  static FeatureSpec read(FeatureSource source) {
    return new FeatureReader(source).read();
  }

  private FeatureSpec read() {
    Feature feature = parse();
    Scope scope =
        new Scope(feature.getName(), "", tags(List.of(), feature.getTags()), new ArrayList<>());
    for (FeatureChild child : feature.getChildren()) {
      child.getBackground().ifPresent(background -> readBackground(background, scope));
      child.getScenario().ifPresent(scenario -> readScenario(scenario, scope));
      child.getRule().ifPresent(rule -> readRule(rule, scope));
    }
    if (scenarios.isEmpty()) {
      throw wrong(feature.getLocation(), "this feature has no scenario");
    }
    Results.Feature prose =
        new Results.Feature(
            source.path(),
            source.area(),
            feature.getName(),
            prose(feature.getDescription()),
            settings.stream().map(SettingSpec::name).distinct().toList(),
            List.copyOf(rules.values()));
    return new FeatureSpec(source, prose, settings, scenarios);
  }

  private Feature parse() {
    AtomicLong ids = new AtomicLong();
    GherkinParser parser =
        GherkinParser.builder()
            .includeSource(false)
            .includePickles(false)
            .idGenerator(() -> Long.toString(ids.incrementAndGet()))
            .build();
    for (Envelope envelope : parser.parse(source.path(), source.text().getBytes(UTF_8)).toList()) {
      if (envelope.getParseError().isPresent()) {
        var error = envelope.getParseError().get();
        String cause = error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", "");
        throw wrong(
            error.getSource().getLocation().orElse(new Location(1L, 1L)), "not Gherkin: " + cause);
      }
      var feature = envelope.getGherkinDocument().flatMap(document -> document.getFeature());
      if (feature.isPresent()) {
        return feature.get();
      }
    }
    throw new BadInputException(source.path() + ": there is no \"Feature:\" in this file");
  }

  private void readRule(Rule rule, Scope outer) {
    Scope scope =
        new Scope(
            rule.getName(),
            rule.getDescription(),
            tags(outer.tags(), rule.getTags()),
            new ArrayList<>(outer.steps()));
    for (RuleChild child : rule.getChildren()) {
      child.getBackground().ifPresent(background -> readBackground(background, scope));
      child.getScenario().ifPresent(scenario -> readScenario(scenario, scope));
    }
  }

  private void readBackground(Background background, Scope scope) {
    scope.steps().addAll(withoutSettings(background.getSteps()));
  }

  private void readScenario(Scenario scenario, Scope scope) {
    if (scenario.getSteps().isEmpty()) {
      throw wrong(scenario.getLocation(), "this scenario has no step");
    }
    List<Step> steps = new ArrayList<>(scope.steps());
    steps.addAll(withoutSettings(scenario.getSteps()));
    Scope own =
        new Scope(scope.name(), scope.description(), tags(scope.tags(), scenario.getTags()), steps);
    if (scenario.getExamples().isEmpty()) {
      add(scenario, own, own.tags(), scenario.getLocation(), Map.of());
    }
    for (Examples examples : scenario.getExamples()) {
      if (examples.getTableBody().isEmpty()) {
        throw wrong(examples.getLocation(), "these examples have no row");
      }
      List<String> columns = cells(examples.getTableHeader().orElseThrow());
      for (TableRow row : examples.getTableBody()) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int column = 0; column < columns.size(); column++) {
          values.put(columns.get(column), row.getCells().get(column).getValue());
        }
        add(scenario, own, tags(own.tags(), examples.getTags()), row.getLocation(), values);
      }
    }
  }

  private void add(
      Scenario scenario, Scope scope, List<String> tags, Location at, Map<String, String> row) {
    String rule = Ids.NO_RULE;
    String slug = scenario.getName();
    for (String tag : tags) {
      if (Ids.isRule(tag.substring(1))) {
        rule = tag.substring(1);
      } else if (tag.startsWith(ID_TAG)) {
        slug = tag.substring(ID_TAG.length());
      }
    }
    String level = tags.contains("@language") ? "language" : "detail";
    rules.computeIfAbsent(rule, id -> rule(id, level, scope));
    Map<String, String> naming = namingColumns(scenario.getName(), row);
    scenarios.add(
        new ScenarioSpec(
            rule + "/" + Ids.slug(slug) + (row.isEmpty() ? "" : "/" + Ids.slug(listed(naming))),
            rule,
            level,
            filled(scenario.getName(), row),
            source.path(),
            at.getLine().intValue(),
            listed(naming),
            tags,
            scope.steps().stream().map(step -> step(step, row)).toList()));
  }

  /** Only the columns in the name tell rows apart, so an expected value can change under one id. */
  private static Map<String, String> namingColumns(String name, Map<String, String> row) {
    Map<String, String> naming = new LinkedHashMap<>(row);
    naming.keySet().removeIf(column -> !name.contains("<" + column + ">"));
    return naming.isEmpty() ? row : naming;
  }

  private static Results.Rule rule(String id, String level, Scope scope) {
    String header = "";
    StringBuilder description = new StringBuilder();
    for (String line : scope.description().lines().map(String::strip).toList()) {
      if (line.startsWith(HEADER_LINE)) {
        header = line.substring(HEADER_LINE.length()).strip();
      } else {
        description.append(line).append('\n');
      }
    }
    return new Results.Rule(id, scope.name(), description.toString().strip(), level, header);
  }

  private List<Step> withoutSettings(List<Step> steps) {
    List<Step> others = new ArrayList<>();
    for (Step step : steps) {
      boolean limits = step.getText().equals(SettingSpec.LIMITS_STEP);
      if (limits || step.getText().equals(SettingSpec.BEHAVIOURS_STEP)) {
        DataTable table =
            step.getDataTable().orElseThrow(() -> wrong(step.getLocation(), "a table must follow"));
        table.getRows().forEach(row -> settings.add(setting(row, limits)));
      } else {
        others.add(step);
      }
    }
    return others;
  }

  private SettingSpec setting(TableRow row, boolean isLimit) {
    List<String> cells = cells(row);
    List<String> choices = new ArrayList<>();
    if (isLimit && (cells.size() != 2 || !SettingSpec.isWholeNumber(cells.get(1)))) {
      throw wrong(row.getLocation(), "a limit is written | name | whole number |");
    }
    if (!isLimit) {
      if (cells.size() != 3) {
        throw wrong(row.getLocation(), "a behaviour is written | name | choice | other choices |");
      }
      choices.add(cells.get(1));
      Arrays.stream(cells.get(2).split(",", -1)).map(String::strip).forEach(choices::add);
    }
    return new SettingSpec(
        cells.get(0).toLowerCase(Locale.ROOT), cells.get(1), choices, place(row.getLocation()));
  }

  private static ScenarioSpec.Step step(Step step, Map<String, String> row) {
    StringBuilder text = new StringBuilder(step.getKeyword()).append(step.getText());
    for (TableRow line : step.getDataTable().map(DataTable::getRows).orElse(List.of())) {
      text.append("\n| ").append(String.join(" | ", cells(line))).append(" |");
    }
    step.getDocString().ifPresent(block -> text.append('\n').append(block.getContent()));
    return new ScenarioSpec.Step(
        step.getLocation().getLine().intValue(), filled(text.toString(), row));
  }

  private static String filled(String template, Map<String, String> row) {
    String text = template;
    for (Map.Entry<String, String> cell : row.entrySet()) {
      text = text.replace("<" + cell.getKey() + ">", cell.getValue());
    }
    return text;
  }

  private static String listed(Map<String, String> row) {
    return row.entrySet().stream()
        .map(cell -> cell.getKey() + " = " + cell.getValue())
        .collect(Collectors.joining(", "));
  }

  private static List<String> tags(List<String> inherited, List<Tag> own) {
    List<String> tags = new ArrayList<>(inherited);
    for (Tag tag : own) {
      String name = tag.getName();
      tags.add(Ids.isRule(name.substring(1)) ? name.toUpperCase(Locale.ROOT) : name);
    }
    return tags;
  }

  private static List<String> cells(TableRow row) {
    return row.getCells().stream().map(TableCell::getValue).toList();
  }

  private static String prose(String description) {
    return description.lines().map(String::strip).collect(Collectors.joining("\n")).strip();
  }

  private String place(Location location) {
    return source.path() + ":" + location.getLine();
  }

  private BadInputException wrong(Location location, String cause) {
    return new BadInputException(place(location) + ": " + cause);
  }
}
