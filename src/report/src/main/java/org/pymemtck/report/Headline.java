package org.pymemtck.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.RunContext;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;

/** The sentences that sum a run up, so that no report claims more than another. Not yet escaped. */
@API(status = INTERNAL)
public final class Headline {
  private static final int LONGEST_NAME = 100;

  private Headline() {}

  /** What the reader must know before the verdict means anything. Often nothing. */
  public static List<String> caveats(Results results) {
    List<String> caveats = new ArrayList<>();
    if (mostlyUnsupported(results)) {
      caveats.add(
          "Most scenarios are unsupported: %d of the %d that apply.%s"
              .formatted(
                  results.count(Status.UNSUPPORTED), applicable(results), mostLacked(results)));
    }
    RunContext context = results.context();
    if (!context.extended().isEmpty()) {
      caveats.add(
          "The profile %s is not one of the kit's. It extends %s, and leaves out %s of it."
              .formatted(
                  brief(results.profile()),
                  brief(context.extended()),
                  Tally.counted(context.leftOut(), "scenario")));
    }
    if (!context.shard().isEmpty()) {
      caveats.add("This is shard " + brief(context.shard()) + " of a run.");
    }
    return caveats;
  }

  /** Such as "The gate passed: 12 passed, 1 unsupported.", and whether that is conformance. */
  public static String verdict(Results results) {
    String counts = Tally.of(results.scenarios()).describe() + ".";
    String gate = results.gateFailed() ? "The gate failed: " : "The gate passed: ";
    return (results.gate() == null ? "" : gate) + counts + conformance(results);
  }

  /** The run's title, and what the implementation was built for. */
  public static String subject(Results results) {
    String platform = results.context().platform();
    return results.title() + (platform.isEmpty() ? "" : " on " + platform);
  }

  static boolean mostlyUnsupported(Results results) {
    return 2 * results.count(Status.UNSUPPORTED) > applicable(results);
  }

  /** Nothing for the newest edition, and otherwise such as " in edition 1". */
  static String inEdition(Results results) {
    // A user's holders are tried in any edition.
    int edition =
        results.scenarios().stream()
            .filter(each -> each.subject().isEmpty())
            .mapToInt(ScenarioResult::edition)
            .max()
            .orElse(1);
    return edition < Specification.EDITION ? " in edition " + edition : "";
  }

  private static String conformance(Results results) {
    return results.conformant()
        ? " %s is conformant to profile %s%s."
            .formatted(brief(results.implementationLabel()), results.profile(), inEdition(results))
        : "";
  }

  private static int applicable(Results results) {
    return results.scenarios().size() - results.count(Status.NOT_APPLICABLE);
  }

  private static String mostLacked(Results results) {
    Map<String, Long> stopped =
        results.scenarios().stream()
            .map(ScenarioResult::remarks)
            .map(ScenarioResult.Remarks::lacks)
            .filter(capability -> !capability.isEmpty())
            .collect(groupingBy(capability -> capability, LinkedHashMap::new, counting()));
    return stopped.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            most ->
                " The capability %s would unlock the most: %d stop at it."
                    .formatted(brief(most.getKey()), most.getValue()))
        .orElse("");
  }

  private static String brief(String name) {
    return Escape.brief(name, LONGEST_NAME);
  }
}
