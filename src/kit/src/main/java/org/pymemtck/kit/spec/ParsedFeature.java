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
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.BadInputException;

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
      throw new BadInputException(source.path() + ": there is no \"Feature:\" in this file");
    }
    feature = found;
    for (FeatureChild child : feature.getChildren()) {
      index(null, child.getBackground(), child.getScenario());
      for (RuleChild inner : child.getRule().map(Rule::getChildren).orElse(List.of())) {
        index(child.getRule().orElseThrow(), inner.getBackground(), inner.getScenario());
      }
    }
  }

  private static BadInputException notGherkin(FeatureSource source, ParseError error) {
    return source.wrong(
        error.getSource().getLocation().map(Location::getLine).orElse(1L),
        "not Gherkin: " + error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", ""));
  }

  /** The last node that a pickle names is its row, or its scenario if it has no row. */
  private void index(Pickle pickle) {
    List<String> nodes = pickle.getAstNodeIds();
    pickles.put(nodes.get(nodes.size() - 1), pickle);
  }

  private void index(
      @Nullable Rule rule, Optional<Background> background, Optional<Scenario> scenario) {
    scenario.ifPresent(found -> sections.add(new Section(rule, found)));
    background
        .map(Background::getSteps)
        .or(() -> scenario.map(Scenario::getSteps))
        .ifPresent(written -> written.forEach(step -> steps.put(step.getId(), step)));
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
