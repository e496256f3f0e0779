package org.pymemtck.kit.run.feed;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.event.Location;
import io.cucumber.plugin.event.Node;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pymemtck.kit.spec.ScenarioSpec;

/** The scenarios of a run as one feature of Cucumber's, in which line 1 is the first of them. */
final class FedFeature implements Feature {
  private final URI uri;
  private final String source;
  private final List<FedScenario> scenarios = new ArrayList<>();

  FedFeature(URI uri, String source, List<ScenarioSpec> selected) {
    this.uri = uri;
    this.source = source;
    selected.forEach(each -> scenarios.add(new FedScenario(this, each, scenarios.size() + 1)));
  }

  @Override
  public Collection<Node> elements() {
    return scenarios.stream().map(FedScenario::node).toList();
  }

  @Override
  public Pickle getPickleAt(Node node) {
    return scenarios.get(node.getLocation().getLine() - 1);
  }

  @Override
  public List<Pickle> getPickles() {
    return Collections.unmodifiableList(scenarios);
  }

  @Override
  public URI getUri() {
    return uri;
  }

  @Override
  public String getSource() {
    return source;
  }

  @Override
  public Iterable<?> getParseEvents() {
    return List.of();
  }

  @Override
  public Location getLocation() {
    return new Location(1, 1);
  }

  @Override
  public Optional<String> getKeyword() {
    return Optional.of("Feature");
  }

  @Override
  public Optional<String> getName() {
    return Optional.of("pymem-tck");
  }

  @Override
  public Optional<Node> getParent() {
    return Optional.empty();
  }
}
