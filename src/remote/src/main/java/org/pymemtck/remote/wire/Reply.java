package org.pymemtck.remote.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a request: one line from the implementation.
 *
 * @param content the value, boxed, or null if the operation has none; for other kinds the reason
 */
@API(status = INTERNAL)
public record Reply(Kind kind, @Nullable Object content) {
  /** The answer to an operation that has no value. */
  public static final Reply DONE = new Reply(Kind.VALUE, null);

  /** What a reply says. In lower case, each is the name of the reply's one field. */
  public enum Kind {
    VALUE,
    UNSUPPORTED,
    REFUSED,
    ERROR
  }

  /** Reads the answer to an operation whose value has the given type. */
  public static Reply parse(byte[] line, Type result) throws MalformedException {
    if (result == void.class && line.length == 2 && line[0] == '{' && line[1] == '}') {
      return DONE;
    }
    Map<?, ?> members = Json.object(line);
    if (members.size() > 1) {
      throw new MalformedException("has more than one field");
    }
    Object field = members.isEmpty() ? "value" : members.keySet().iterator().next();
    int index = Values.words(Kind.class).indexOf(field);
    if (index < 0) {
      throw new MalformedException("has none of value, unsupported, refused and error");
    }
    Kind kind = Kind.values()[index];
    Object json = members.get(field);
    if (kind != Kind.VALUE) {
      return new Reply(kind, Values.read(json, String.class, field.toString()));
    } else if (result == void.class) {
      if (json != null) {
        throw new MalformedException("has a value, where the operation has none");
      }
      return DONE;
    } else if (result == Greeting.class) {
      checkProtocol(json);
      Map<Object, Object> greeting = new HashMap<>(Greeting.DEFAULTS);
      greeting.putAll((Map<?, ?>) Objects.requireNonNull(json));
      json = greeting;
    }
    return new Reply(kind, Values.read(json, result, "value"));
  }

  /** Comes before the other fields, which another version may name differently. */
  private static void checkProtocol(@Nullable Object greeting) throws MalformedException {
    String ours = "this kit speaks protocol " + Greeting.PROTOCOL;
    if (!(greeting instanceof Map<?, ?> members
        && members.get("protocol") instanceof Integer version)) {
      throw new MalformedException("names no protocol version (" + ours + ")");
    }
    if (version != Greeting.PROTOCOL) {
      String advice = version > Greeting.PROTOCOL ? ": use a newer pymem-tck" : "";
      throw new MalformedException("asks for protocol " + version + " (" + ours + advice + ")");
    }
  }

  /** The reply as JSON, without a line end. */
  public String json() {
    if (content == null) {
      return "{}";
    }
    StringBuilder out = new StringBuilder("{\"");
    out.append(kind.name().toLowerCase(Locale.ROOT)).append("\":");
    Values.write(content, out);
    return out.append('}').toString();
  }
}
