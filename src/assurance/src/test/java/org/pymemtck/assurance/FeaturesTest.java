package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.junit.platform.engine.Constants;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.run.FeatureSuite;
import org.pymemtck.reference.ReferenceImplementation;

/** The kit's own suite on the reference, with each scenario as a test and Allure listening. */
@ConfigurationParameter(
    key = Constants.PLUGIN_PROPERTY_NAME,
    value = "io.qameta.allure.cucumber7jvm.AllureCucumber7Jvm, org.pymemtck.assurance.StepUsage")
class FeaturesTest extends FeatureSuite {
  private static ActiveRun run;

  @BeforeSuite
  static void begin() {
    run = ActiveRun.begin(new ReferenceImplementation(), Profiles.load("documented"));
  }

  @AfterSuite
  static void everyStepIsUsedAndDocumented() {
    run.close();
    assertThat(StepUsage.DEFINED)
        .isNotEmpty()
        .as("steps that a feature uses")
        .isSubsetOf(StepUsage.USED);
    assertThat(
            Checkout.matches(
                Checkout.read("docs/steps.md").split("## Phrases", -1)[1], "(?m)^\\| `(.*?)` \\|"))
        .containsExactlyInAnyOrderElementsOf(StepUsage.DEFINED);
  }
}
