package org.pymemtck.kit.steps;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.en.Given;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.Folders;

/** The Python that the scenarios with doc strings have in common. */
@API(status = INTERNAL)
public final class SweepSteps {
  private static final String TOOLS =
      requireNonNull(Folders.bundled("org/pymemtck/features/", "tools.py").get("tools.py"));

  private final PythonSteps python;

  public SweepSteps(PythonSteps python) {
    this.python = python;
  }

  /** Runs features/tools.py. */
  @Given("the observing tools are loaded")
  public void loadTools() {
    python.loadTools(TOOLS, "features/tools.py");
  }
}
