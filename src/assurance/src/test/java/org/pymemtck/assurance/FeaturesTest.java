package org.pymemtck.assurance;

import io.cucumber.junit.platform.engine.Constants;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.reference.ReferenceImplementation;

/** The feature files as plain Cucumber reads them, on the reference, with Allure listening. */
@Suite
@IncludeEngines("cucumber")
@SelectPackages("org.pymemtck.features")
@ExcludeTags({"python", "each-holder", "each-operation", "thorough"})
@ConfigurationParameter(
    key = Constants.GLUE_PROPERTY_NAME,
    value = "org.pymemtck.kit.steps, org.pymemtck.kit.retired")
@ConfigurationParameter(
    key = Constants.OBJECT_FACTORY_PROPERTY_NAME,
    value = "org.pymemtck.kit.run.StepObjects")
@ConfigurationParameter(
    key = Constants.PLUGIN_PROPERTY_NAME,
    value = "io.qameta.allure.cucumber7jvm.AllureCucumber7Jvm")
class FeaturesTest {
  private static ActiveRun run;

  @BeforeSuite
  static void begin() {
    run = ActiveRun.begin(new ReferenceImplementation(), Profiles.load("documented"));
  }

  @AfterSuite
  static void end() {
    run.close();
  }
}
