package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.UnsupportedException;

/**
 * What an implementation may lack: an operation, with the words that it is asked with.
 *
 * @param words such as {@code which=none, way=named}, or empty
 */
@API(status = INTERNAL)
public record Need(String operation, String words) {
  private static final Pattern IN_MESSAGE = Pattern.compile("needs (\\w+)(?:\\(([^()]+)\\))?: ");

  /** The need of one call of the SPI. */
  public static Need of(Method operation, Object @Nullable [] arguments) {
    return of(
        operation.getName(),
        index -> operation.getParameters()[index].getName(),
        arguments == null ? List.of() : Arrays.asList(arguments));
  }

  /** The need of one request, given the name of each of its fields. */
  public static Need of(String operation, IntFunction<String> field, List<?> arguments) {
    StringJoiner words = new StringJoiner(", ");
    for (int index = 0; index < arguments.size(); index++) {
      if (arguments.get(index) instanceof Enum<?> constant) {
        words.add(field.apply(index) + "=" + word(constant));
      }
    }
    return new Need(operation, words.toString());
  }

  /** The need that the message of an unsupported scenario names, if an operation stopped it. */
  public static Optional<Need> in(String message) {
    Matcher start = IN_MESSAGE.matcher(message);
    return start.lookingAt()
        ? Optional.of(new Need(start.group(1), start.group(2) == null ? "" : start.group(2)))
        : Optional.empty();
  }

  /** Such a message without the need. */
  public static String reasonIn(String message) {
    Matcher start = IN_MESSAGE.matcher(message);
    return start.lookingAt() ? message.substring(start.end()) : message;
  }

  /** Says that the implementation declined this, and gives its reason. */
  public UnsupportedException declined(@Nullable String reason) {
    return new UnsupportedException(
        "needs "
            + this
            + ": "
            + (reason == null || reason.isBlank() ? "no reason was given" : reason));
  }

  /** Its words one by one, such as {@code way=named}. */
  public List<String> eachWord() {
    return words.isEmpty() ? List.of() : List.of(words.split(", ", -1));
  }

  /** The name of the capability that has the operation, or empty if none has. */
  public String capability() {
    return Capability.ALL.stream()
        .filter(type -> Arrays.stream(type.getMethods()).anyMatch(this::isOperation))
        .map(Class::getSimpleName)
        .findFirst()
        .orElse("");
  }

  private boolean isOperation(Method method) {
    return method.getName().equals(operation);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String toString() {
    return words.isEmpty() ? operation : operation + "(" + words + ")";
  }
}
