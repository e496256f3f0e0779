package org.pymemtck.kit.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.text.InputException;

/** Binds results.json, and says what is wrong with one in a user's words. No run loads this. */
final class ResultsReader {
  private static final int DEEPEST = 64;
  private static final int MOST_TOKENS = 8_000_000;
  private static final String WANTED = "give the results.json that \"tck run\" writes";

  private static final ObjectMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(DEEPEST)
                          .maxTokenCount(MOST_TOKENS)
                          .build())
                  .build())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL))
          .build();

  private ResultsReader() {}

  static Results read(String text) {
    if (!text.stripLeading().startsWith("{")) {
      throw new InputException(
          text.isBlank() ? "it is empty" : "it is not a JSON object: " + WANTED);
    }
    int format = bind(text, ResultsFile.Version.class).format();
    if (format < 1) {
      throw new InputException("it has no \"format\": " + WANTED);
    }
    if (format > Results.FORMAT) {
      throw new InputException(
          "it has format %d, and this kit reads format %d: use a newer kit"
              .formatted(format, Results.FORMAT));
    }
    return bind(text, ResultsFile.class).results();
  }

  private static <T> T bind(String text, Class<T> type) {
    try (JsonParser parser = JSON.createParser(text)) {
      T value = JSON.readValue(parser, type);
      if (parser.nextToken() != null) {
        throw new InputException(
            at(parser.currentTokenLocation())
                + "more follows the results; give each run its own file");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw new InputException(describe(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String describe(JsonProcessingException e) {
    String line = at(e.getLocation());
    String message = e.getOriginalMessage();
    if (e.getCause() instanceof InputException own) {
      return line + own.getMessage();
    }
    if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "it is cut short";
    }
    if (e instanceof InvalidNullException absent) {
      return line + "\"" + field(absent) + "\" is missing or has a null";
    }
    if (e instanceof MismatchedInputException wrong) {
      return line + "\"" + field(wrong) + "\" must be " + kind(wrong.getTargetType());
    }
    if (e instanceof InputCoercionException || e.getCause() instanceof InputCoercionException) {
      return line + "the number is too large";
    }
    if (e instanceof StreamConstraintsException
        || e.getCause() instanceof StreamConstraintsException) {
      return message.replaceFirst(", from `.*`", "");
    }
    return line
        + "not valid JSON: "
        + message.replaceFirst(
            "(?s)( \\(for \\w+ starting at|: enable `| \\(not recognized).*", "");
  }

  private static String at(@Nullable JsonLocation location) {
    return location == null ? "" : "line " + location.getLineNr() + ": ";
  }

  private static String field(JsonMappingException e) {
    return e.getPath().stream()
        .map(JsonMappingException.Reference::getFieldName)
        .filter(Objects::nonNull)
        .reduce((outer, inner) -> outer + "." + inner)
        .orElse(
            e instanceof InvalidNullException absent
                ? absent.getPropertyName().getSimpleName()
                : "");
  }

  private static String kind(@Nullable Class<?> type) {
    if (type == String.class) {
      return "a string";
    }
    if (type == boolean.class || type == Boolean.class) {
      return "true or false";
    }
    if (type != null && (type.isPrimitive() || Number.class.isAssignableFrom(type))) {
      return "a whole number";
    }
    return type != null && List.class.isAssignableFrom(type) ? "a list" : "an object";
  }
}
