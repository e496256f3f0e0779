package org.pymemtck.kit.run.feed;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.cucumber.plugin.event.Location;
import io.cucumber.plugin.event.Node;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.pymemtck.kit.spec.Lazily;
import org.pymemtck.kit.spec.ScenarioSpec;

/** A scenario as Cucumber runs it. */
record FedScenario(FedFeature feature, ScenarioSpec scenario, int position) implements Pickle {

  /** The same scenario in the tree that JUnit is shown. */
  Node node() {
    return new Node.Scenario() {
      @Override
      public URI getUri() {
        return feature.getUri();
      }

      @Override
      public Location getLocation() {
        return FedScenario.this.getLocation();
      }

      @Override
      public Optional<String> getKeyword() {
        return Optional.of(FedScenario.this.getKeyword());
      }

      @Override
      public Optional<String> getName() {
        return Optional.of(scenario.id());
      }

      @Override
      public Optional<Node> getParent() {
        return Optional.of(feature);
      }
    };
  }

  @Override
  public List<Step> getSteps() {
    return Lazily.mapped(scenario.steps(), FedStep::new);
  }

  @Override
  public String getId() {
    return scenario.id();
  }

  @Override
  public String getName() {
    return scenario.name();
  }

  @Override
  public String getKeyword() {
    return "Scenario";
  }

  /** Numbers in steps are read in the English way, whatever language the keywords are in. */
  @Override
  public String getLanguage() {
    return "en";
  }

  @Override
  public Location getLocation() {
    return new Location(position, 1);
  }

  @Override
  public Location getScenarioLocation() {
    return getLocation();
  }

  /** The kit has selected by tags already. */
  @Override
  public List<String> getTags() {
    return List.of();
  }

  @Override
  public URI getUri() {
    return feature.getUri();
  }
}
