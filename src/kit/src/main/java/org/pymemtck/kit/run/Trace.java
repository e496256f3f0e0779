package org.pymemtck.kit.run;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A scenario's last operations and observations. They become text only if it fails. */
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

  void clear() {
    calls.clear();
    dropped = 0;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (dropped > 0) {
      lines.add("(" + dropped + " earlier operations)");
    }
    calls.forEach(call -> lines.add(line(call)));
    return lines;
  }

  private static String line(Call call) {
    StringJoiner text = new StringJoiner(", ", call.operation().getName() + "(", ")");
    Parameter[] parameters = call.operation().getParameters();
    for (int index = 0; index < parameters.length; index++) {
      text.add(parameters[index].getName() + "=" + show(call.arguments().get(index)));
    }
    return text + (call.outcome() == null ? "" : " -> " + show(call.outcome()));
  }

  private static String show(Object value) {
    String text;
    if (value instanceof int[] numbers) {
      text = Arrays.toString(numbers);
    } else if (value instanceof long[] numbers) {
      text = Arrays.toString(numbers);
    } else if (value instanceof Throwable thrown) {
      text = "stopped: " + thrown.getMessage();
    } else {
      text = String.valueOf(value);
    }
    return StringUtils.abbreviate(text, WIDEST_VALUE);
  }
}
