package org.pymemtck.remote.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.spi.UnsupportedException;

/** An operation with its arguments: one line from the kit. */
@API(status = INTERNAL)
public record Request(Operation operation, List<Object> arguments) {
  /** A request with these arguments, in the order of the operation's fields. */
  public static Request of(Operation operation, Object... arguments) {
    return new Request(operation, List.of(arguments));
  }

  /**
   * Reads a line.
   *
   * @throws UnsupportedException for an operation or an enum value of a later release
   */
  public static Request parse(byte[] line, Map<String, Operation> operations)
      throws MalformedException {
    Map<?, ?> members = Json.object(line);
    Object name = Values.read(members.get("op"), String.class, "op");
    Operation operation = operations.get((String) name);
    if (operation == null) {
      throw new UnsupportedException("unknown operation " + name);
    }
    Object[] arguments = new Object[operation.fields().size()];
    for (int i = 0; i < arguments.length; i++) {
      Operation.Field field = operation.fields().get(i);
      Object json = members.get(field.name());
      if (field.type().isEnum()
          && json instanceof String word
          && !Values.words(field.type()).contains(word)) {
        throw new UnsupportedException("unknown " + field.name() + " " + word);
      }
      arguments[i] = Values.read(json, field.type(), field.name());
    }
    return of(operation, arguments);
  }

  /** The request as JSON, without a line end. */
  public String json() {
    StringBuilder out = new StringBuilder(80);
    out.append("{\"op\":\"").append(operation.name()).append('"');
    for (int i = 0; i < arguments.size(); i++) {
      out.append(",\"").append(operation.fields().get(i).name()).append("\":");
      Values.write(arguments.get(i), out);
    }
    return out.append('}').toString();
  }
}
