package org.pymemtck.kit.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.text.InputException;

/**
 * A feature as Gherkin reads it. Its pickles are the scenarios with backgrounds, tags and rows
 * filled in, and they point into the syntax tree for lines and keywords.
 */
final class ParsedFeature {
  /** A scenario or outline, with the rule that it stands under, if any. */
  record Section(@Nullable Rule rule, Scenario scenario) {}

  private final Feature feature;
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, Step> steps = new LinkedHashMap<>();
  private final Map<Location, String> descriptions = new LinkedHashMap<>();
  private final Map<String, Pickle> pickles = new HashMap<>();

  ParsedFeature(FeatureSource source) {
    AtomicLong ids = new AtomicLong();
    GherkinParser parser =
        GherkinParser.builder()
            .includeSource(false)
            .idGenerator(() -> Long.toString(ids.incrementAndGet()))
            .build();
    Feature found = null;
    for (Envelope envelope : parser.parse(source.path(), source.text().getBytes(UTF_8)).toList()) {
      if (envelope.getParseError().isPresent()) {
        throw notGherkin(source, envelope.getParseError().get());
      }
      found = envelope.getGherkinDocument().flatMap(GherkinDocument::getFeature).orElse(found);
      envelope.getPickle().ifPresent(this::index);
    }
    if (found == null) {
      throw new InputException(source.path() + ": there is no \"Feature:\" in this file");
    }
    feature = found;
    descriptions.put(feature.getLocation(), feature.getDescription());
    for (FeatureChild child : feature.getChildren()) {
      child.getBackground().ifPresent(this::index);
      child.getScenario().ifPresent(scenario -> index(new Section(null, scenario)));
      child.getRule().ifPresent(this::index);
    }
  }

  private static InputException notGherkin(FeatureSource source, ParseError error) {
    return source.wrong(
        error.getSource().getLocation().map(Location::getLine).orElse(1L),
        "not Gherkin: " + error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", ""));
  }

  /** The last node that a pickle names is its row, or its scenario if it has no row. */
  private void index(Pickle pickle) {
    List<String> nodes = pickle.getAstNodeIds();
    pickles.put(nodes.get(nodes.size() - 1), pickle);
  }

  private void index(Rule rule) {
    descriptions.put(rule.getLocation(), rule.getDescription());
    for (RuleChild child : rule.getChildren()) {
      child.getBackground().ifPresent(this::index);
      child.getScenario().ifPresent(scenario -> index(new Section(rule, scenario)));
    }
  }

  private void index(Background background) {
    descriptions.put(background.getLocation(), background.getDescription());
    background.getSteps().forEach(step -> steps.put(step.getId(), step));
  }

  private void index(Section section) {
    sections.add(section);
    Scenario scenario = section.scenario();
    descriptions.put(scenario.getLocation(), scenario.getDescription());
    scenario.getSteps().forEach(step -> steps.put(step.getId(), step));
    scenario
        .getExamples()
        .forEach(each -> descriptions.put(each.getLocation(), each.getDescription()));
  }

  /**
   * The lines of free text. Gherkin does not say where they are, so they are found in the source.
   */
  List<Description> descriptions(FeatureSource source) {
    List<String> lines = Stream.of(source.text().split("\n", -1)).map(String::strip).toList();
    List<Description> found = new ArrayList<>();
    descriptions.forEach(
        (heading, description) -> {
          int line = heading.getLine().intValue();
          for (String text :
              description.lines().map(String::strip).filter(each -> !each.isEmpty()).toList()) {
            line += 1 + lines.subList(line, lines.size()).indexOf(text);
            found.add(new Description(line, text));
          }
        });
    return found;
  }

  Feature feature() {
    return feature;
  }

  List<Section> sections() {
    return sections;
  }

  /** Every step of the file, once, in order. */
  Collection<Step> steps() {
    return steps.values();
  }

  Pickle pickle(String scenarioOrRowId) {
    return requireNonNull(pickles.get(scenarioOrRowId));
  }

  Step asWritten(PickleStep step) {
    return requireNonNull(steps.get(step.getAstNodeIds().get(0)));
  }
}
