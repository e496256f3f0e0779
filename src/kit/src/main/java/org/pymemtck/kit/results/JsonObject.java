package org.pymemtck.kit.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.BadInputException;

/** A parsed JSON object whose getters name the line and field of a bad value. Null is absence. */
final class JsonObject {
  private static final int DEEPEST = 64;
  private static final int MOST_TOKENS = 8_000_000;
  private static final int LONGEST_QUOTED = 60;

  private record Field(@Nullable Object value, int line) {}

  private final Map<String, Field> fields = new HashMap<>();
  private final int line;

  private JsonObject(int line) {
    this.line = line;
  }

  static JsonObject parse(String text) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxTokenCount(MOST_TOKENS)
                    .build())
            .build();
    if (!text.stripLeading().startsWith("{")) {
      throw new BadInputException(
          text.isBlank()
              ? "it is empty"
              : "it is not a JSON object: give the results.json that \"tck run\" writes");
    }
    try (JsonParser parser = factory.createParser(text)) {
      parser.nextToken();
      JsonObject root = readObject(parser);
      if (parser.nextToken() != null) {
        throw new BadInputException(
            "line " + lineOf(parser) + ": more follows the results; give each run its own file");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw new BadInputException(describe(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String describe(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "it is cut short";
    }
    if (e instanceof StreamConstraintsException) {
      return message.replaceFirst(", from `.*`", "");
    }
    JsonLocation location = e.getLocation();
    return (location == null ? "" : "line " + location.getLineNr() + ": ")
        + "not valid JSON: "
        + message.replaceFirst(
            "(?s)( \\(for \\w+ starting at|: enable `| \\(not recognized).*", "");
  }

  private static int lineOf(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  private static JsonObject readObject(JsonParser parser) throws IOException {
    JsonObject object = new JsonObject(lineOf(parser));
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      int line = lineOf(parser);
      object.fields.put(name, new Field(readValue(parser), line));
    }
    return object;
  }

  private static @Nullable Object readValue(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> readObject(parser);
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(readValue(parser));
        }
        yield items;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private @Nullable Object get(String name) {
    Field field = fields.get(name);
    return field == null ? null : field.value();
  }

  boolean has(String name) {
    return get(name) != null;
  }

  /** Refuses the object unless it has all these fields. */
  JsonObject require(String what, String... names) {
    for (String name : names) {
      if (!has(name)) {
        throw new BadInputException("line " + line + ": " + what + " has no \"" + name + "\"");
      }
    }
    return this;
  }

  /** An error that shows the field's value beside what it must be. */
  BadInputException wrong(String name, String expected) {
    Field field = fields.get(name);
    return new BadInputException(
        "line %d: \"%s\" must be %s, not %s"
            .formatted(field == null ? line : field.line(), name, expected, shown(get(name))));
  }

  private static String shown(@Nullable Object value) {
    if (value instanceof JsonObject) {
      return "an object";
    }
    if (value instanceof List<?>) {
      return "this list";
    }
    String text = String.valueOf(value);
    String brief =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return value instanceof String ? '"' + brief + '"' : brief;
  }

  private <T> T typed(String name, Class<T> type, String expected, T absent) {
    Object value = get(name);
    if (value != null && !type.isInstance(value)) {
      throw wrong(name, expected);
    }
    return value == null ? absent : type.cast(value);
  }

  String text(String name) {
    return typed(name, String.class, "a string", "");
  }

  boolean flag(String name) {
    return typed(name, Boolean.class, "true or false", false);
  }

  JsonObject object(String name) {
    return typed(name, JsonObject.class, "an object", new JsonObject(line));
  }

  /** A whole number in the range, or the least when the field is absent. */
  long number(String name, long least, long most) {
    Number number = typed(name, Number.class, "a whole number", least);
    long value = number.longValue();
    if ((double) value != number.doubleValue() || value < least || value > most) {
      throw wrong(name, "a whole number from " + least + " to " + most);
    }
    return value;
  }

  List<String> texts(String name) {
    return list(name, String.class, "a list of strings");
  }

  List<JsonObject> objects(String name) {
    return list(name, JsonObject.class, "a list of objects");
  }

  private <T> List<T> list(String name, Class<T> type, String expected) {
    List<?> items = typed(name, List.class, expected, List.of());
    if (!items.stream().allMatch(type::isInstance)) {
      throw wrong(name, expected);
    }
    return items.stream().map(type::cast).toList();
  }
}
