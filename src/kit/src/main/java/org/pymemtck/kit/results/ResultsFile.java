package org.pymemtck.kit.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Descriptor;

/** The shape of results.json, for Jackson to fill. An absent or null text or list is empty. */
record ResultsFile(
    String kit,
    String started,
    @JsonSetter(nulls = Nulls.FAIL) String profile,
    @JsonSetter(nulls = Nulls.FAIL) Subject implementation,
    String label,
    String shard,
    String shutdownError,
    @JsonProperty("extends") String extended,
    int leftOut,
    boolean narrowed,
    @JsonSetter(nulls = Nulls.SET) RunContext.@Nullable Request request,
    @JsonSetter(nulls = Nulls.SET) @Nullable Gate gate,
    List<Results.Setting> settings,
    List<Results.Feature> features,
    @JsonSetter(nulls = Nulls.FAIL) List<Scenario> scenarios) {

  private static final Pattern LEADING_RULE_ID = Pattern.compile("[A-Za-z]+-\\d+(?=/|\\z)");
  private static final int LONGEST_QUOTED = 60;

  /** Read first, since a later format may have another shape. */
  record Version(int format) {}

  record Subject(
      @JsonSetter(nulls = Nulls.FAIL) String name,
      @JsonSetter(nulls = Nulls.FAIL) String version,
      String build,
      String platform,
      int edition) {}

  record Gate(
      @JsonSetter(nulls = Nulls.FAIL) Boolean passed,
      List<String> problems,
      List<String> notices) {}

  record Scenario(
      @JsonSetter(nulls = Nulls.FAIL) String id,
      @JsonSetter(nulls = Nulls.FAIL) String rule,
      @JsonSetter(nulls = Nulls.FAIL) String status,
      @JsonSetter(nulls = Nulls.SET) @Nullable String message,
      boolean known,
      String name,
      String feature,
      int line,
      String example,
      List<String> steps,
      @JsonSetter(nulls = Nulls.SET) @Nullable Integer stoppedAt,
      List<String> settings,
      List<String> trace,
      long micros,
      int edition,
      String subject,
      String script,
      String knownBecause,
      boolean tooNew,
      String objection,
      String lacks,
      String hint,
      String rerun,
      Map<String, String> found) {

    /** Checks here, while the parser still knows the line. */
    Scenario {
      statusOf(status);
      if (id.isBlank()) {
        throw new InputException("\"id\" is empty");
      }
      if (line < 0 || micros < 0 || (stoppedAt != null && stoppedAt < -1)) {
        throw new InputException("\"line\", \"micros\" or \"stoppedAt\" is negative");
      }
    }

    ScenarioResult result() {
      return new ScenarioResult(
          normal(id),
          normal(rule),
          statusOf(status),
          message,
          known,
          name,
          feature,
          line,
          example,
          steps,
          Objects.requireNonNullElse(stoppedAt, -1),
          settings,
          trace,
          micros,
          Math.max(1, edition),
          subject,
          script,
          List.of(),
          new ScenarioResult.Remarks(knownBecause, tooNew, objection, lacks, hint, rerun, found));
    }
  }

  Results results() {
    List<ScenarioResult> outcomes = scenarios.stream().map(Scenario::result).toList();
    Set<String> ids = new HashSet<>();
    for (ScenarioResult outcome : outcomes) {
      if (!ids.add(outcome.id())) {
        throw new InputException("two scenarios have the \"id\" " + quoted(outcome.id()));
      }
    }
    return new Results(
        kit,
        started,
        profile,
        new Descriptor(implementation.name(), implementation.version(), implementation.build()),
        narrowed,
        settings,
        features.stream().map(ResultsFile::normal).toList(),
        outcomes,
        gate == null ? null : new Results.Verdict(gate.passed(), gate.problems(), gate.notices()),
        new RunContext(
            label,
            implementation.platform(),
            Math.max(1, implementation.edition()),
            shard,
            shutdownError,
            extended,
            leftOut,
            Objects.requireNonNullElse(request, RunContext.Request.NONE)));
  }

  private static Results.Feature normal(Results.Feature feature) {
    List<Results.Rule> rules =
        feature.rules().stream()
            .map(
                it ->
                    new Results.Rule(
                        normal(it.id()), it.name(), it.description(), it.level(), it.header()))
            .toList();
    return new Results.Feature(
        feature.path(),
        feature.area(),
        feature.name(),
        feature.description(),
        feature.settings(),
        rules,
        feature.outlines());
  }

  /** A rule's or scenario's id, with the rule in capitals. */
  private static String normal(String written) {
    String id = written.strip();
    Matcher rule = LEADING_RULE_ID.matcher(id);
    return rule.lookingAt() ? rule.group().toUpperCase(Locale.ROOT) + id.substring(rule.end()) : id;
  }

  private static Status statusOf(String label) {
    for (Status status : Status.values()) {
      if (status.label().equalsIgnoreCase(label.strip())) {
        return status;
      }
    }
    List<String> labels = Arrays.stream(Status.values()).map(Status::label).toList();
    throw new InputException(
        "\"status\" must be one of " + String.join(", ", labels) + ", not " + quoted(label));
  }

  private static String quoted(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text)
        + '"';
  }
}
