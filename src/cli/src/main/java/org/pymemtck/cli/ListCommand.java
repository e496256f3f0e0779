package org.pymemtck.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.adapter.contract.Listing;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.remote.jvm.JvmImplementations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tck list}. */
@Command(
    name = "list",
    description = "Lists rules, scenarios, operations, profiles or implementations.",
    sortOptions = false)
final class ListCommand implements Runnable {
  private static final List<String> SUBJECTS =
      List.of("rules", "scenarios", "operations", "profiles", "implementations");

  @Spec private @Nullable CommandSpec command;

  @Parameters(
      paramLabel = "WHAT",
      description = "rules, scenarios, operations, profiles or implementations.")
  private String subject = "";

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "List the implementations in these jars and folders.")
  private @Nullable String classpath;

  @Option(
      names = "--rule",
      paramLabel = "ID",
      split = ",",
      description = "List only the operations that these rules or scenarios need.")
  private List<String> rules = new ArrayList<>();

  @Option(names = "--json", description = "List the operations as JSON.")
  private boolean json;

  @Override
  public void run() {
    if ((json || !rules.isEmpty()) && !subject.equals("operations")) {
      throw new InputException("--rule and --json go with \"list operations\" only");
    }
    lines().forEach(new Terminal(command)::line);
  }

  private Stream<String> lines() {
    return switch (subject) {
      case "rules" ->
          Specification.bundled().rules().values().stream()
              .map(rule -> "%-8s %-9s %s".formatted(rule.id(), rule.level(), rule.name()));
      case "scenarios" ->
          Specification.bundled().scenarios().stream()
              .map(scenario -> scenario.id() + "  " + scenario.name());
      case "operations" -> {
        Listing listing = rules.isEmpty() ? Listing.ofAll() : Listing.ofRules(rules);
        yield json ? listing.json().lines() : listing.text().stream();
      }
      case "profiles" ->
          Profiles.BUNDLED.stream()
              .map(name -> "%-25s %s".formatted(name, Profiles.load(name).description()));
      case "implementations" ->
          (classpath == null
                  ? Target.bundledIds()
                  : JvmImplementations.ids(classpath, Duration.ofSeconds(10)))
              .stream();
      default ->
          throw new InputException(
              "cannot list \"" + subject + "\"." + Spelling.suggest(subject, SUBJECTS));
    };
  }
}
