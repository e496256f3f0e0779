package org.pymemtck.kit.results;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.spi.Descriptor;

/**
 * One run, as results.json holds it. Every report is a function of this. A file with only the
 * required fields gives empty lists, empty strings and no gate.
 *
 * @param kit the version of the kit that made the run
 * @param started an ISO 8601 instant
 * @param narrowed whether only some of the scenarios were selected
 * @param settings every limit and behaviour, with the value that was in force
 * @param features the prose of the features that had a scenario in the run
 * @param scenarios in the order of the specification
 */
@API(status = STABLE)
public record Results(
    String kit,
    String started,
    String profile,
    Descriptor implementation,
    boolean narrowed,
    List<Setting> settings,
    List<Feature> features,
    List<ScenarioResult> scenarios,
    @Nullable Verdict gate,
    RunContext context) {

  /** A run with no context. */
  public Results(
      String kit,
      String started,
      String profile,
      Descriptor implementation,
      boolean narrowed,
      List<Setting> settings,
      List<Feature> features,
      List<ScenarioResult> scenarios,
      @Nullable Verdict gate) {
    this(
        kit,
        started,
        profile,
        implementation,
        narrowed,
        settings,
        features,
        scenarios,
        gate,
        RunContext.NONE);
  }

  /** The version of the file format. Additions leave it as it is. */
  public static final int FORMAT = 1;

  /**
   * A limit or behaviour.
   *
   * @param documented its value in the features
   * @param reason why the profile differs, or empty
   */
  public record Setting(String name, String value, String documented, String reason) {}

  /**
   * A feature file.
   *
   * @param path such as {@code features/tuples/free-lists.feature}
   * @param area the folder: globals, tuples, dicts, collector, stack-references, or custom
   * @param settings the names of the limits and behaviours that it declares
   * @param outlines the free text and tables of its scenarios; in results, only a user's file has
   *     any
   */
  public record Feature(
      String path,
      String area,
      String name,
      String description,
      List<String> settings,
      List<Rule> rules,
      List<Outline> outlines) {
    /** One that says nothing more of its scenarios. */
    public Feature(
        String path,
        String area,
        String name,
        String description,
        List<String> settings,
        List<Rule> rules) {
      this(path, area, name, description, settings, rules, List.of());
    }
  }

  /** What a scenario or outline with this id says besides its steps. */
  public record Outline(String id, String description, List<Examples> examples) {}

  /**
   * A table of examples.
   *
   * @param ids that of each row's scenario
   */
  public record Examples(
      String name,
      String description,
      List<String> columns,
      List<List<String>> rows,
      List<String> ids) {}

  /**
   * A rule.
   *
   * @param level {@code language} or {@code detail}
   * @param header the CPython header that it comes from, or empty
   */
  public record Rule(String id, String name, String description, String level, String header) {}

  /**
   * What the gate decided.
   *
   * @param problems what fails it, each saying what to change
   * @param notices what the user should know, and does not fail it
   */
  public record Verdict(boolean passed, List<String> problems, List<String> notices) {
    /** The problem of a run that shows nothing. */
    public static final String NOTHING_PASSED = "no scenario passed, so the run shows nothing";

    /** A verdict with no notices. */
    public Verdict(boolean passed, List<String> problems) {
      this(passed, problems, List.of());
    }
  }

  /** How many scenarios have this status, known ones included. */
  public int count(Status status) {
    return (int) scenarios.stream().filter(scenario -> scenario.status() == status).count();
  }

  /** How many of the failures and errors the baseline or the profile lists. */
  public int knownFailures() {
    return (int)
        scenarios.stream().filter(each -> each.known() && each.status().isFailure()).count();
  }

  /** The latest edition that a scenario of the run is of. */
  public int edition() {
    return scenarios.stream().mapToInt(ScenarioResult::edition).max().orElse(1);
  }

  /** What fails the gate and is no one scenario's doing, such as a stale line of the baseline. */
  public List<String> problemsOfTheWhole() {
    Set<String> objections = new HashSet<>();
    scenarios.forEach(each -> objections.add(each.remarks().objection()));
    return gate == null
        ? List.of()
        : gate.problems().stream().filter(each -> !objections.contains(each)).toList();
  }

  /** Whether a gate has judged the run, and failed it. */
  public boolean gateFailed() {
    return gate != null && !gate.passed();
  }

  /**
   * Whether all of a bundled profile was run, every applicable scenario passed, and so did the
   * gate.
   */
  public boolean conformant() {
    int passed = count(Status.PASSED);
    return !narrowed
        && context.shard().isEmpty()
        && !gateFailed()
        && BundledProfiles.TEXTS.containsKey(profile)
        && passed > 0
        && passed + count(Status.NOT_APPLICABLE) == scenarios.size();
  }

  /**
   * What reports call the run: its label if it has one, and the implementation. Not yet safe to
   * print.
   */
  public String title() {
    return (context.label().isEmpty() ? "" : context.label() + ": ") + implementationLabel();
  }

  /** The implementation's name, version and build. Not yet safe to print. */
  public String implementationLabel() {
    return label(implementation);
  }

  /** The same for any implementation. */
  public static String label(Descriptor implementation) {
    String build = implementation.build();
    return (implementation.name() + " " + implementation.version()).strip()
        + (build.isEmpty() ? "" : " (" + build + ")");
  }

  /** The same run, as a gate has judged it. */
  public Results judged(List<ScenarioResult> marked, Verdict verdict) {
    return new Results(
        kit,
        started,
        profile,
        implementation,
        narrowed,
        settings,
        features,
        marked,
        verdict,
        context);
  }

  /** The same run, in this context. */
  public Results in(RunContext other) {
    return new Results(
        kit,
        started,
        profile,
        implementation,
        narrowed,
        settings,
        features,
        scenarios,
        gate,
        other);
  }
}
