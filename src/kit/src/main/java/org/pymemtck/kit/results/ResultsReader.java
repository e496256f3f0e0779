package org.pymemtck.kit.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.spi.Descriptor;

/** Turns parsed JSON into results. */
final class ResultsReader {
  private static final Pattern LEADING_RULE_ID = Pattern.compile("[A-Za-z]+-\\d+(?=/|\\z)");

  private ResultsReader() {}

  static Results read(JsonObject run) {
    if (!run.has("format")) {
      throw new BadInputException(
          "it has no \"format\": give the results.json that \"tck run\" writes");
    }
    long format = run.number("format", 1, Integer.MAX_VALUE);
    if (format > Results.FORMAT) {
      throw new BadInputException(
          "it has format %d, and this kit reads format %d: use a newer kit"
              .formatted(format, Results.FORMAT));
    }
    run.require("the run", "profile", "implementation", "scenarios");
    JsonObject implementation =
        run.object("implementation").require("the implementation", "name", "version");
    return new Results(
        run.text("kit"),
        run.text("started"),
        run.text("profile"),
        new Descriptor(
            implementation.text("name"),
            implementation.text("version"),
            implementation.text("build")),
        run.flag("narrowed"),
        run.objects("settings").stream().map(ResultsReader::setting).toList(),
        run.objects("features").stream().map(ResultsReader::feature).toList(),
        scenarios(run.objects("scenarios")),
        run.has("gate") ? verdict(run.object("gate")) : null,
        new RunContext(
            run.text("label"),
            implementation.text("platform"),
            (int) implementation.number("edition", 1, Integer.MAX_VALUE),
            run.text("shard"),
            run.text("shutdownError"),
            run.text("extends"),
            (int) run.number("leftOut", 0, Integer.MAX_VALUE)));
  }

  private static Results.Verdict verdict(JsonObject gate) {
    gate.require("the gate", "passed");
    return new Results.Verdict(gate.flag("passed"), gate.texts("problems"), gate.texts("notices"));
  }

  private static Results.Setting setting(JsonObject setting) {
    setting.require("a setting", "name", "value", "documented");
    return new Results.Setting(
        setting.text("name"),
        setting.text("value"),
        setting.text("documented"),
        setting.text("reason"));
  }

  private static Results.Feature feature(JsonObject feature) {
    feature.require("a feature", "path", "area", "name");
    return new Results.Feature(
        feature.text("path"),
        feature.text("area"),
        feature.text("name"),
        feature.text("description"),
        feature.texts("settings"),
        feature.objects("rules").stream().map(ResultsReader::rule).toList());
  }

  private static Results.Rule rule(JsonObject rule) {
    rule.require("a rule", "id");
    return new Results.Rule(
        id(rule, "id"),
        rule.text("name"),
        rule.text("description"),
        rule.text("level"),
        rule.text("header"));
  }

  private static List<ScenarioResult> scenarios(List<JsonObject> objects) {
    List<ScenarioResult> scenarios = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (JsonObject object : objects) {
      ScenarioResult scenario = scenario(object);
      if (scenario.id().isEmpty() || !ids.add(scenario.id())) {
        throw object.wrong("id", "a name that no other scenario has");
      }
      scenarios.add(scenario);
    }
    return List.copyOf(scenarios);
  }

  private static ScenarioResult scenario(JsonObject scenario) {
    scenario.require("a scenario", "id", "rule", "status");
    return new ScenarioResult(
        id(scenario, "id"),
        id(scenario, "rule"),
        status(scenario),
        scenario.has("message") ? scenario.text("message") : null,
        scenario.flag("known"),
        scenario.text("name"),
        scenario.text("feature"),
        (int) scenario.number("line", 0, Integer.MAX_VALUE),
        scenario.text("example"),
        scenario.texts("steps"),
        (int) scenario.number("stoppedAt", -1, Integer.MAX_VALUE),
        scenario.texts("settings"),
        scenario.texts("trace"),
        scenario.number("micros", 0, Long.MAX_VALUE),
        (int) scenario.number("edition", 1, Integer.MAX_VALUE),
        scenario.text("subject"),
        scenario.text("script"),
        List.of(),
        new ScenarioResult.Remarks(
            scenario.text("knownBecause"),
            scenario.flag("tooNew"),
            scenario.text("objection"),
            scenario.text("lacks"),
            scenario.text("hint"),
            scenario.text("rerun")));
  }

  /** A rule's or scenario's id, with the rule in capitals. */
  private static String id(JsonObject object, String field) {
    String id = object.text(field).strip();
    Matcher rule = LEADING_RULE_ID.matcher(id);
    return rule.lookingAt() ? rule.group().toUpperCase(Locale.ROOT) + id.substring(rule.end()) : id;
  }

  private static Status status(JsonObject scenario) {
    String label = scenario.text("status").strip();
    for (Status status : Status.values()) {
      if (status.label().equalsIgnoreCase(label)) {
        return status;
      }
    }
    List<String> labels = Arrays.stream(Status.values()).map(Status::label).toList();
    throw scenario.wrong("status", "one of " + String.join(", ", labels));
  }
}
