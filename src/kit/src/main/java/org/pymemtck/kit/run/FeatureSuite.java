package org.pymemtck.kit.run;

import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The bundled features with their steps. It runs against the {@link ActiveRun}. */
@Suite(failIfNoTests = false)
@IncludeEngines("cucumber")
@SelectPackages("org.pymemtck.features")
@ConfigurationParameter(key = GLUE_PROPERTY_NAME, value = FeatureSuite.GLUE)
public class FeatureSuite {
  static final String GLUE = "org.pymemtck.kit.steps";

  protected FeatureSuite() {}
}
