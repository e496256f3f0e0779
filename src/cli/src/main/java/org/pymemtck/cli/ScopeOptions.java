package org.pymemtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.check.FeatureCheck;
import org.pymemtck.kit.run.Jobs;
import org.pymemtck.kit.run.Scope;
import org.pymemtck.kit.run.Shard;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.trial.OwnHolders;
import org.pymemtck.kit.trial.OwnTests;
import org.pymemtck.spi.Implementation;
import picocli.CommandLine.Option;

/** The options that say which scenarios a run has, in what order, and how many at once. */
final class ScopeOptions {
  @Option(
      names = "--rule",
      paramLabel = "ID",
      split = ",",
      description =
          "Only this rule, scenario, holder or test (mine.boxed), or its file (mine). Repeatable.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description =
          "Only scenarios whose tags match, such as '@language and not @GC-20' or @own-holder.")
  private String tags = "";

  @Option(
      names = "--features",
      paramLabel = "DIR",
      description = "A folder or file of your own features, to run as well. Repeatable.")
  private List<Path> features = new ArrayList<>();

  @Option(
      names = "--holders",
      paramLabel = "FILE",
      description = "A Python file or folder of your own holders, to try as well. Repeatable.")
  private List<Path> holders = new ArrayList<>();

  @Option(
      names = "--tests",
      paramLabel = "PATH",
      description =
          "A file or folder of your pytest tests, to try in place of the kit's own scenarios. Repeatable.")
  private List<Path> tests = new ArrayList<>();

  @Option(
      names = "--edition",
      paramLabel = "N",
      description = "Only the scenarios that this edition of the kit had, and your own.")
  private int edition = Specification.EDITION;

  @Option(
      names = "--thorough",
      description = "Also the slow scenarios: deep nests, long allocation, every variation.")
  private boolean thorough;

  @Option(
      names = "--shuffle",
      paramLabel = "SEED",
      description = "Run the scenarios in a random order.")
  private @Nullable Long shuffle;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Only part I of N, to split a run among CI jobs. report and compare join the parts.")
  private @Nullable String shard;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description =
          "How many scenarios run at once, each job on an implementation of its own (default: the cores for"
              + " --python and the reference, otherwise 1).")
  private @Nullable Integer jobs;

  /** The bundled features and holders, with the user's own, which the implementation lists. */
  Specification specification(Supplier<Implementation> python) {
    Specification specification = Specification.bundled();
    for (Path place : features) {
      specification = specification.with(place);
    }
    for (Path place : holders) {
      specification = OwnHolders.add(specification, place, python.get());
    }
    if (!tests.isEmpty()) {
      specification = OwnTests.add(specification, tests, python.get());
    }
    FeatureCheck.requireSound(specification);
    return specification;
  }

  Scope scope() {
    return new Scope(
        rules,
        tags,
        edition,
        thorough,
        shuffle == null ? OptionalLong.empty() : OptionalLong.of(shuffle),
        shard == null ? Shard.WHOLE : Shard.parse(shard));
  }

  /** Others' adapters were promised one scenario at a time, so they get more only on request. */
  Jobs jobs(Target target) {
    int byDefault = target.isTheKitsOwn() ? Runtime.getRuntime().availableProcessors() : 1;
    return new Jobs(jobs == null ? Math.min(byDefault, Jobs.MOST) : jobs, target::start);
  }

  /** What a command needs, besides a scenario's id, to run that scenario again. */
  List<String> rerunArguments() {
    List<String> words = new ArrayList<>();
    features.forEach(place -> ShellWords.addOption(words, "--features", place));
    holders.forEach(place -> ShellWords.addOption(words, "--holders", place));
    tests.forEach(place -> ShellWords.addOption(words, "--tests", place));
    ShellWords.addOption(words, "--shuffle", shuffle);
    return words;
  }
}
