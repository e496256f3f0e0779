package org.pymemtck.kit.gate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.run.Plan;
import org.pymemtck.kit.run.Scope;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** A run of the bundled scenarios in which all that apply pass, but for those that a test names. */
final class StagedRun implements Implementation {
  private static final List<ScenarioSpec> BUNDLED = Specification.bundled().scenarios();

  private final Map<String, Status> statuses = new HashMap<>();
  private final Map<String, String> messages = new HashMap<>();
  private Profile profile = Profiles.load("documented");
  private List<ScenarioSpec> all = BUNDLED;
  private Predicate<ScenarioSpec> selected = each -> true;
  private String name = "it";
  private String version = "1";
  private String build = "";
  private boolean interpreter;
  private int adapterEdition = Specification.EDITION;
  private String shard = "";
  private boolean narrowed;
  private boolean strict;
  private boolean allowOutdated;
  private boolean runsPython = true;
  private boolean thorough;

  static Baseline baseline(String text) {
    return Baseline.parse(Path.of("known"), text);
  }

  /** The top of a baseline that this kit wrote for such a run. */
  static String header(String implementation, String profile, int edition) {
    return "# pymem-tck baseline, format 2\n# implementation: %s\n# profile: %s\n# edition: %d\n"
        .formatted(implementation, profile, edition);
  }

  StagedRun with(String id, Status status) {
    statuses.put(Ids.normal(id), status);
    return this;
  }

  StagedRun with(String id, Status status, String message) {
    messages.put(Ids.normal(id), message);
    return with(id, status);
  }

  StagedRun ofCpython(String release, String itsBuild) {
    version = release;
    build = itsBuild;
    return named("cpython").under(ProfileChoice.of(describe()).orElseThrow().profile());
  }

  StagedRun under(Profile other) {
    profile = other;
    return this;
  }

  StagedRun under(String other) {
    return under(Profiles.load(other));
  }

  StagedRun withHolders(String file, String text) {
    Specification specification =
        Specification.bundled().withHolders(Holders.bundled().with(file, text));
    all = specification.scenarios();
    return under(Profiles.load(profile.name(), specification));
  }

  StagedRun named(String other) {
    name = other;
    return this;
  }

  StagedRun ofAnInterpreter() {
    interpreter = true;
    return this;
  }

  StagedRun ofAnAdapterOfEdition1() {
    adapterEdition = 1;
    return this;
  }

  StagedRun only(String id) {
    selected = each -> each.selectors().contains(id);
    narrowed = true;
    return this;
  }

  StagedRun shardWith(String... ids) {
    selected = each -> Stream.of(ids).map(Ids::normal).anyMatch(each.selectors()::contains);
    shard = "1/2";
    return this;
  }

  StagedRun thorough() {
    thorough = true;
    return this;
  }

  StagedRun allowingOutdatedLines() {
    allowOutdated = true;
    return this;
  }

  StagedRun withoutPython() {
    runsPython = false;
    return this;
  }

  StagedRun strict() {
    strict = true;
    return this;
  }

  Results judged(String baseline) {
    return Gate.judge(run(), baseline == null ? null : baseline(baseline), strict, allowOutdated);
  }

  List<String> problems(String baseline) {
    return judged(baseline).gate().problems();
  }

  BaselineUpdate update(String baseline) {
    return new BaselineUpdate(baseline(baseline), run());
  }

  private Run run() {
    List<ScenarioSpec> scenarios =
        all.stream().filter(each -> thorough || !each.thorough()).filter(selected).toList();
    Results results =
        new Results(
                "",
                "",
                profile.name(),
                describe(),
                narrowed,
                List.of(),
                List.of(),
                scenarios.stream().map(this::outcome).toList(),
                null)
            .in(new RunContext("", "", adapterEdition, shard, "", "", 0));
    return new Run(profile, new Plan(this, scenarios, runsPython, narrowed, Scope.of()), results);
  }

  private ScenarioResult outcome(ScenarioSpec each) {
    Status status =
        profile.exclusion(each).isPresent() || (each.needsPython() && !runsPython)
            ? Status.NOT_APPLICABLE
            : each.selectors().stream()
                .filter(statuses::containsKey)
                .findFirst()
                .map(statuses::get)
                .orElse(Status.PASSED);
    return new ScenarioResult(
        each.id(),
        each.rule(),
        status,
        each.selectors().stream()
            .map(messages::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null),
        false,
        "",
        "",
        0,
        "",
        List.of(),
        -1,
        List.of(),
        List.of(),
        0,
        each.edition(),
        each.subject(),
        "");
  }

  @Override
  public Descriptor describe() {
    return new Descriptor(name, version, build);
  }

  @Override
  public boolean isInterpreter() {
    return interpreter;
  }

  @Override
  public Session open(Mode mode) {
    throw new AssertionError("a gate runs nothing");
  }
}
