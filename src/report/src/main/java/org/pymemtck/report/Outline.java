package org.pymemtck.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;

/** Places the scenarios of one run under their area, feature and rule, and words them. */
@API(status = INTERNAL)
public final class Outline {
  private final Results results;
  private final Map<String, Results.Feature> features = new HashMap<>();
  private final Map<String, Results.Rule> rules = new HashMap<>();

  /** Indexes the run's features. */
  public Outline(Results results) {
    this.results = results;
    for (Results.Feature feature : results.features()) {
      features.put(feature.path(), feature);
      for (Results.Rule rule : feature.rules()) {
        rules.putIfAbsent(rule.id(), rule);
      }
    }
  }

  /** The scenario's feature. Where the file describes none, one is made for its rule's family. */
  public Results.Feature feature(ScenarioResult scenario) {
    Results.Feature feature = features.get(scenario.feature());
    if (feature != null) {
      return feature;
    }
    int dash = scenario.rule().indexOf('-');
    String family = dash > 0 ? scenario.rule().substring(0, dash) : "Other";
    return new Results.Feature(family, areaOf(family), family + " rules", "", List.of(), List.of());
  }

  private static String areaOf(String family) {
    return switch (family) {
      case "INT", "STR", "SGL", "IMM", "RUN" -> "globals";
      case "TUP" -> "tuples";
      case "DICT" -> "dicts";
      case "GC" -> "collector";
      case "HOLD" -> "holders";
      case "WEAK" -> "weak-references";
      case "MEM" -> "memory";
      case "REF" -> "stack-references";
      default -> Areas.CUSTOM;
    };
  }

  /** The scenario's rule, which is a bare id where the file does not describe it. */
  public Results.Rule rule(ScenarioResult scenario) {
    Results.Rule rule = rules.get(scenario.rule());
    return rule != null ? rule : new Results.Rule(scenario.rule(), "", "", "", "");
  }

  /** The scenarios of each area, in the order of the run. */
  public Map<String, List<ScenarioResult>> byArea() {
    return Digest.by(scenario -> feature(scenario).area(), results.scenarios());
  }

  /** The scenario's name, or its id when it has none. */
  public static String title(ScenarioResult scenario) {
    return scenario.name().isEmpty() ? scenario.id() : scenario.name();
  }

  /** Why the scenario did not pass, or nothing. */
  public static String message(ScenarioResult scenario) {
    return Objects.requireNonNullElse(scenario.message(), "");
  }

  /** Whether it is a trial on one of the kit's own holders. */
  public static boolean inCatalogue(ScenarioResult scenario) {
    return scenario.subject().startsWith(Holders.CATALOGUE);
  }

  /** A failure's hint and rerun command, where it has them. */
  public static List<String> advice(ScenarioResult scenario) {
    ScenarioResult.Remarks remarks = scenario.remarks();
    return Stream.of(remarks.hint(), remarks.rerun().isEmpty() ? "" : "rerun: " + remarks.rerun())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Its file and line, where known. */
  public static String place(ScenarioResult scenario) {
    return scenario.feature() + (scenario.line() > 0 ? ":" + scenario.line() : "");
  }
}
