package org.pymemtck.kit.run;

import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectClasspathResource;
import org.junit.platform.suite.api.Suite;
import org.pymemtck.kit.run.feed.ScenarioFeed;

/** The scenarios that a run has selected. {@link SuiteLaunch} launches it, and names the steps. */
@Suite
@IncludeEngines("cucumber")
@SelectClasspathResource(ScenarioFeed.RESOURCE)
final class FeatureSuite {}
