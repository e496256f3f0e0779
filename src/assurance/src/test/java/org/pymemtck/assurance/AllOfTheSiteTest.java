package org.pymemtck.assurance;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * Keeps the site's tests in one JVM, so that the sample site is built and each browser started only
 * once. They take minutes, so the name sorts first.
 */
@Suite
@IncludeEngines("junit-jupiter")
@SelectPackages("org.pymemtck.assurance")
@IncludeClassNamePatterns(".*(Browser|SiteFiles)Test")
class AllOfTheSiteTest {}
