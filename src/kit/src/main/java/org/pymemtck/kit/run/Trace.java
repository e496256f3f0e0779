package org.pymemtck.kit.run;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.UnsupportedException;

/**
 * A scenario's last requests and replies. They become text only if it fails, and are then spelt as
 * in the protocol, with long values cut short.
 */
final class Trace {
  private static final int KEPT = 80;
  private static final int WIDEST_VALUE = 160;

  private final Deque<Call> calls = new ArrayDeque<>();
  private long dropped;

  private record Call(Method operation, List<?> arguments, @Nullable Object outcome) {}

  void add(Method operation, Object @Nullable [] arguments, @Nullable Object outcome) {
    if (calls.size() == KEPT) {
      calls.removeFirst();
      dropped++;
    }
    calls.add(
        new Call(operation, arguments == null ? List.of() : Arrays.asList(arguments), outcome));
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (dropped > 0) {
      lines.add("(" + dropped + " earlier operations)");
    }
    calls.forEach(call -> lines.add(request(call) + " -> " + reply(call.outcome())));
    return lines;
  }

  private static String request(Call call) {
    StringJoiner fields = new StringJoiner(",", "{", "}");
    fields.add(field("op", call.operation().getName()));
    for (int index = 0; index < call.arguments().size(); index++) {
      String name = call.operation().getParameters()[index].getName();
      fields.add(field(name, call.arguments().get(index)));
    }
    return fields.toString();
  }

  private static String reply(@Nullable Object outcome) {
    if (outcome instanceof UnsupportedException declined) {
      return "{" + field("unsupported", declined.getMessage()) + "}";
    } else if (outcome instanceof RefusedException refusal) {
      return "{" + field("refused", refusal.getMessage()) + "}";
    } else if (outcome instanceof Throwable) {
      return "the error above";
    }
    return outcome == null ? "{}" : "{" + field("value", outcome) + "}";
  }

  private static String field(String name, @Nullable Object value) {
    return "\"" + name + "\":" + StringUtils.abbreviate(json(value), WIDEST_VALUE);
  }

  private static String json(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return json(Need.word(constant));
    } else if (value instanceof String text) {
      return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    } else if (value instanceof List<?> list) {
      return json(list.toArray());
    } else if (value instanceof Record record) {
      return fields(record);
    } else if (value == null || !value.getClass().isArray()) {
      return String.valueOf(value);
    }
    StringJoiner items = new StringJoiner(",", "[", "]");
    for (int index = 0; index < Math.min(Array.getLength(value), WIDEST_VALUE); index++) {
      items.add(json(Array.get(value, index)));
    }
    return items.toString();
  }

  private static String fields(Record record) {
    StringJoiner fields = new StringJoiner(",", "{", "}");
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        fields.add(field(component.getName(), component.getAccessor().invoke(record)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
    }
    return fields.toString();
  }
}
