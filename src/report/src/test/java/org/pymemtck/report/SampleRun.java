package org.pymemtck.report;

import java.util.ArrayList;
import java.util.List;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.ScenarioResult.Remarks;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.spi.Descriptor;

/** Results that a test makes up, with the verdict that follows from their objections. */
public final class SampleRun {
  private final List<ScenarioResult> scenarios = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private String version = "3.14.8";
  private String profile = "cpython-3.14";
  private String depth = "2000";
  private boolean narrowed;
  private RunContext context = RunContext.NONE;

  /** Adds a scenario, to which the gate objects if it failed. */
  public SampleRun with(String id, Status status) {
    return with(id, status, "it was " + status.label());
  }

  public SampleRun with(String id, Status status, String message) {
    String objection = status.isFailure() ? id + " failed" : "";
    return with(id, status, message, Remarks.NONE.judged("", false, objection));
  }

  public SampleRun with(String id, Status status, String message, Remarks remarks) {
    scenarios.add(
        new ScenarioResult(
            id,
            Ids.ruleOf(id),
            status,
            status == Status.PASSED ? null : message,
            !remarks.knownBecause().isEmpty(),
            "A scenario",
            "features/some.feature",
            3,
            "",
            List.of("Given one step", "Then another"),
            status == Status.PASSED ? -1 : 1,
            id.startsWith("TUP-4") ? List.of("tuple list depth") : List.of(),
            List.of(),
            7000,
            2,
            id.contains(".") ? "mine.py:1 f" : "",
            "",
            List.of(2000L, 5000L),
            remarks));
    return remarks.objection().isEmpty() ? this : problem(remarks.objection());
  }

  public SampleRun problem(String problem) {
    problems.add(problem);
    return this;
  }

  public SampleRun of(String otherVersion, String otherProfile) {
    version = otherVersion;
    profile = otherProfile;
    return this;
  }

  public SampleRun tupleListDepth(String value) {
    depth = value;
    return this;
  }

  public SampleRun narrowed() {
    narrowed = true;
    return this;
  }

  public SampleRun in(RunContext other) {
    context = other;
    return this;
  }

  public SampleRun shard(String shard) {
    return in(new RunContext("", "", 1, shard, "", "", 0));
  }

  public Results results() {
    return new Results(
        "1.0.0",
        "2025-01-01T00:00:00Z",
        profile,
        new Descriptor("cpython", version, ""),
        narrowed,
        List.of(new Results.Setting("tuple list depth", depth, "8", "")),
        List.of(),
        List.copyOf(scenarios),
        new Results.Verdict(problems.isEmpty(), List.copyOf(problems)),
        context);
  }
}
