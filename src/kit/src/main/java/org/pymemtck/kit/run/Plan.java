package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.spi.Implementation;

/**
 * What is to be run on one implementation.
 *
 * @param scenarios in the order of the specification
 * @param runsPython false if the implementation was asked, and runs no Python source
 * @param narrowed whether ids or tags left out a scenario that the run would have had
 */
@API(status = INTERNAL)
public record Plan(
    Implementation implementation,
    List<ScenarioSpec> scenarios,
    boolean runsPython,
    boolean narrowed,
    Scope scope) {}
