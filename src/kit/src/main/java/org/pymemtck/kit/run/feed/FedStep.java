package org.pymemtck.kit.run.feed;

import io.cucumber.core.gherkin.Argument;
import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.gherkin.Step;
import io.cucumber.core.gherkin.StepType;
import io.cucumber.plugin.event.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.spec.ScenarioSpec;

/** A step as Cucumber runs it. Its keyword plays no part in finding its definition. */
record FedStep(ScenarioSpec.Step step) implements Step {

  private record Table(List<List<String>> cells, int getLine) implements DataTableArgument {}

  private record DocString(String getContent, int getLine) implements DocStringArgument {
    @Override
    @SuppressWarnings("deprecation")
    public @Nullable String getContentType() {
      return null;
    }

    @Override
    public @Nullable String getMediaType() {
      return null;
    }
  }

  @Override
  public @Nullable Argument getArgument() {
    String docString = step.docString();
    if (docString != null) {
      return new DocString(docString, step.line() + 1);
    }
    return step.table().isEmpty() ? null : new Table(step.table(), step.line() + 1);
  }

  @Override
  public String getText() {
    return step.phrase();
  }

  @Override
  public String getKeyword() {
    return step.keyword();
  }

  @Override
  public StepType getType() {
    return StepType.OTHER;
  }

  @Override
  public String getPreviousGivenWhenThenKeyword() {
    return "Given ";
  }

  @Override
  public String getId() {
    return Integer.toString(step.line());
  }

  @Override
  public int getLine() {
    return step.line();
  }

  @Override
  public Location getLocation() {
    return new Location(step.line(), 1);
  }
}
