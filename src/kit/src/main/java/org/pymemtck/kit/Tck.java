package org.pymemtck.kit;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicNode;
import org.pymemtck.kit.check.FeatureCheck;
import org.pymemtck.kit.gate.Baseline;
import org.pymemtck.kit.gate.Gate;
import org.pymemtck.kit.gate.Run;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.run.Jobs;
import org.pymemtck.kit.run.Plan;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.kit.run.Scope;
import org.pymemtck.kit.run.Selection;
import org.pymemtck.kit.run.Shard;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.trial.OwnHolders;
import org.pymemtck.kit.trial.OwnTests;
import org.pymemtck.spi.Implementation;

/**
 * Runs the kit from Java, in this JVM. The caller closes the implementation.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> conformance() {
 *   return Tck.of(new MyRuntime()).profile("host-gc").baseline(Path.of("tck.baseline")).tests();
 * }
 * }</pre>
 */
@API(status = STABLE)
public final class Tck {
  private final Implementation implementation;
  private final List<String> ids = new ArrayList<>();
  private Specification specification = Specification.bundled();
  private @Nullable String profile;
  private @Nullable Baseline baseline;
  private String tags = "";
  private int edition = Specification.EDITION;
  private boolean thorough;
  private boolean strict;
  private Shard shard = Shard.WHOLE;
  private Jobs jobs = Jobs.ONE;
  private OptionalLong shuffle = OptionalLong.empty();

  private Tck(Implementation implementation) {
    this.implementation = implementation;
  }

  /** A run of every scenario against this implementation. */
  public static Tck of(Implementation implementation) {
    return new Tck(implementation);
  }

  /** As {@code --profile}. */
  public Tck profile(String nameOrFile) {
    profile = nameOrFile;
    return this;
  }

  /** As {@code --rule}, which takes scenario ids too. */
  public Tck rules(String... ruleOrScenarioIds) {
    ids.addAll(List.of(ruleOrScenarioIds));
    return this;
  }

  /** As {@code --tags}. */
  public Tck tags(String expression) {
    tags = expression;
    return this;
  }

  /** As {@code --features}. */
  public Tck features(Path folderOrFile) {
    specification = checked(() -> specification.with(folderOrFile));
    return this;
  }

  /** As {@code --holders}. */
  public Tck holders(Path folderOrFile) {
    specification = checked(() -> OwnHolders.add(specification, folderOrFile, implementation));
    return this;
  }

  /** As {@code --tests}, with every file or folder in one call. */
  public Tck pytest(Path... filesOrFolders) {
    specification =
        checked(() -> OwnTests.add(specification, List.of(filesOrFolders), implementation));
    return this;
  }

  /** As {@code --edition}. */
  public Tck edition(int newest) {
    edition = newest;
    return this;
  }

  /** As {@code --thorough}. */
  public Tck thorough() {
    thorough = true;
    return this;
  }

  /** As {@code --baseline}. */
  public Tck baseline(Path file) {
    baseline = checked(() -> Baseline.read(file));
    return this;
  }

  /** As {@code --strict}. */
  public Tck strict() {
    strict = true;
    return this;
  }

  /** As {@code --shuffle}. */
  public Tck shuffle(long seed) {
    shuffle = OptionalLong.of(seed);
    return this;
  }

  /** As {@code --shard}. */
  public Tck shard(int number, int count) {
    shard = checked(() -> new Shard(number, count));
    return this;
  }

  /**
   * As {@code --jobs}. The scenarios then run on threads of the kit's own.
   *
   * @param another makes the implementation of each job after the first, which the kit closes
   */
  public Tck jobs(int count, Supplier<Implementation> another) {
    jobs = checked(() -> new Jobs(count, another));
    return this;
  }

  /**
   * Runs the scenarios, and gives the results with the gate's verdict.
   *
   * @throws BadInputException if a profile, a feature or the selection cannot be used
   */
  public Results run() {
    return checked(this::runAndJudge);
  }

  private Results runAndJudge() {
    FeatureCheck.requireSound(specification);
    Profile chosen = chosenProfile();
    Scope scope = new Scope(ids, tags, edition, thorough, shuffle, shard);
    Plan plan = Selection.of(specification, scope).planFor(implementation);
    return Gate.judge(
        new Run(chosen, plan, Runner.run(plan, chosen, jobs, done -> {})), baseline, strict);
  }

  /** Runs the scenarios, and gives a JUnit test for each. What the gate excuses is skipped. */
  public Stream<DynamicNode> tests() {
    return new ScenarioTests(run()).all();
  }

  private Profile chosenProfile() {
    return Profiles.load(
        profile != null
            ? profile
            : ProfileChoice.byDefault(
                implementation.describe(), implementation.isInterpreter(), notice -> {}),
        specification);
  }

  /** The packages below cannot name this package's exception without forming a cycle with it. */
  private static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException cause) {
      BadInputException problem = new BadInputException(String.valueOf(cause.getMessage()));
      problem.initCause(cause);
      throw problem;
    }
  }
}
