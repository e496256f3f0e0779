package org.pymemtck.kit.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Streams results as JSON. Every run pays for this, so it leaves data binding unloaded. */
final class ResultsWriter {
  private static final int DELETE = 0x7F;

  /** Plain ASCII keeps half a surrogate pair intact, and is harmless on a terminal. */
  private static final JsonFactory ASCII =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private final JsonGenerator json;

  private ResultsWriter(JsonGenerator json) {
    this.json = json;
  }

  static String write(Results results) {
    return text(json -> new ResultsWriter(json.setPrettyPrinter(layout())).run(results)) + "\n";
  }

  private static String text(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = ASCII.createGenerator(text)) {
      content.writeTo(json.setHighestNonEscapedChar(DELETE - 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static DefaultPrettyPrinter layout() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  private void run(Results results) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", Results.FORMAT);
    json.writeStringField("note", ResultsJson.STAMP);
    json.writeStringField("kit", results.kit());
    json.writeStringField("started", results.started());
    json.writeStringField("profile", results.profile());
    json.writeObjectFieldStart("implementation");
    json.writeStringField("name", results.implementation().name());
    json.writeStringField("version", results.implementation().version());
    json.writeStringField("build", results.implementation().build());
    RunContext context = results.context();
    ifAny("platform", context.platform());
    json.writeNumberField("edition", context.adapterEdition());
    json.writeEndObject();
    json.writeNumberField("edition", results.edition());
    ifAny("label", context.label());
    ifAny("shard", context.shard());
    ifAny("shutdownError", context.shutdownError());
    if (!context.extended().isEmpty()) {
      json.writeStringField("extends", context.extended());
      json.writeNumberField("leftOut", context.leftOut());
    }
    json.writeBooleanField("narrowed", results.narrowed());
    if (!context.request().equals(RunContext.Request.NONE)) {
      json.writeObjectFieldStart("request");
      strings("rules", context.request().rules());
      ifAny("tags", context.request().tags());
      ifAny("fingerprint", context.request().fingerprint());
      json.writeEndObject();
    }
    counts(results);
    Results.Verdict gate = results.gate();
    if (gate != null) {
      json.writeObjectFieldStart("gate");
      json.writeBooleanField("passed", gate.passed());
      strings("problems", gate.problems());
      strings("notices", gate.notices());
      json.writeEndObject();
    }
    json.writeArrayFieldStart("settings");
    for (Results.Setting setting : results.settings()) {
      setting(setting);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("features");
    for (Results.Feature feature : results.features()) {
      feature(feature);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("scenarios");
    for (ScenarioResult scenario : results.scenarios()) {
      // There are thousands, so each is one line.
      json.writeRawValue(text(line -> new ResultsWriter(line).scenario(scenario)));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void counts(Results results) throws IOException {
    json.writeObjectFieldStart("counts");
    for (Status status : Status.values()) {
      json.writeNumberField(status.label(), results.count(status));
    }
    json.writeEndObject();
  }

  private void setting(Results.Setting setting) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", setting.name());
    json.writeStringField("value", setting.value());
    json.writeStringField("documented", setting.documented());
    json.writeStringField("reason", setting.reason());
    json.writeEndObject();
  }

  private void feature(Results.Feature feature) throws IOException {
    json.writeStartObject();
    json.writeStringField("path", feature.path());
    json.writeStringField("area", feature.area());
    json.writeStringField("name", feature.name());
    json.writeStringField("description", feature.description());
    strings("settings", feature.settings());
    json.writeArrayFieldStart("rules");
    for (Results.Rule rule : feature.rules()) {
      json.writeStartObject();
      json.writeStringField("id", rule.id());
      json.writeStringField("name", rule.name());
      json.writeStringField("description", rule.description());
      json.writeStringField("level", rule.level());
      json.writeStringField("header", rule.header());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (!feature.outlines().isEmpty()) {
      json.writeArrayFieldStart("outlines");
      for (Results.Outline outline : feature.outlines()) {
        outline(outline);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void outline(Results.Outline outline) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", outline.id());
    json.writeStringField("description", outline.description());
    json.writeArrayFieldStart("examples");
    for (Results.Examples examples : outline.examples()) {
      json.writeStartObject();
      json.writeStringField("name", examples.name());
      json.writeStringField("description", examples.description());
      strings("columns", examples.columns());
      json.writeArrayFieldStart("rows");
      for (List<String> row : examples.rows()) {
        json.writeArray(row.toArray(String[]::new), 0, row.size());
      }
      json.writeEndArray();
      strings("ids", examples.ids());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void scenario(ScenarioResult scenario) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", scenario.id());
    json.writeStringField("rule", scenario.rule());
    json.writeStringField("status", scenario.status().label());
    json.writeStringField("message", scenario.message());
    json.writeBooleanField("known", scenario.known());
    json.writeStringField("name", scenario.name());
    json.writeStringField("feature", scenario.feature());
    json.writeNumberField("line", scenario.line());
    json.writeStringField("example", scenario.example());
    // Every holder has the same steps, which matter only where it stopped at one.
    boolean plainTrial = !scenario.subject().isEmpty() && !scenario.status().isFailure();
    strings("steps", plainTrial ? List.of() : scenario.steps());
    json.writeNumberField("stoppedAt", plainTrial ? -1 : scenario.stoppedAt());
    strings("settings", scenario.settings());
    strings("trace", scenario.trace());
    json.writeNumberField("micros", scenario.micros());
    json.writeNumberField("edition", scenario.edition());
    ifAny("subject", scenario.subject());
    ifAny("script", scenario.script());
    ifAny("knownBecause", scenario.remarks().knownBecause());
    if (scenario.remarks().tooNew()) {
      json.writeBooleanField("tooNew", true);
    }
    ifAny("objection", scenario.remarks().objection());
    ifAny("lacks", scenario.remarks().lacks());
    ifAny("hint", scenario.remarks().hint());
    ifAny("rerun", scenario.remarks().rerun());
    if (!scenario.remarks().found().isEmpty()) {
      json.writeObjectFieldStart("found");
      for (Map.Entry<String, String> value : scenario.remarks().found().entrySet()) {
        json.writeStringField(value.getKey(), value.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void strings(String field, List<String> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  private void ifAny(String field, String value) throws IOException {
    if (!value.isEmpty()) {
      json.writeStringField(field, value);
    }
  }
}
