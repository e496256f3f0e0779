package org.pymemtck.adapter.project;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.Map;
import org.pymemtck.adapter.contract.Comments;
import org.pymemtck.adapter.contract.Contract;
import org.pymemtck.remote.wire.Values;

/**
 * The C form of each type of the SPI, and the functions that take it off and put it on the wire.
 */
final class CTypes {
  private static final Map<Type, String> SCALAR_NAMES =
      Map.of(
          int.class, "int32", long.class, "int64", boolean.class, "bool", String.class, "string");
  private static final Map<Type, String> BUILT_IN =
      Map.of(
          void.class, "void ",
          int.class, "int32_t ",
          long.class, "int64_t ",
          boolean.class, "bool ",
          String.class, "const char *");

  private CTypes() {}

  /** What follows {@code tck_}, {@code tck_get_} and {@code tck_put_} for the type. */
  static String name(Type type) {
    Type element = Contract.elementOf(type);
    return element != null
        ? name(element) + "_list"
        : SCALAR_NAMES.getOrDefault(type, snakeCase(((Class<?>) type).getSimpleName()));
  }

  static String snakeCase(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  /** Declares a name of the type. */
  static String declare(Type type, String name) {
    return BUILT_IN.getOrDefault(type, "tck_" + name(type) + " ") + name;
  }

  static String typedef(Type type) {
    Type element = Contract.elementOf(type);
    if (element != null) {
      return "typedef struct {\n  %s;\n  size_t count;\n} tck_%s;"
          .formatted(declare(element, "const *items"), name(type));
    }
    Class<?> plain = (Class<?>) type;
    String body =
        plain.isEnum()
            ? Contract.wordsOf(plain).stream()
                .map(
                    word ->
                        Templates.comment("  ", "/*", Comments.of(word)) + "  " + constant(word))
                .collect(joining(",\n", "enum {\n", "\n}"))
            : Contract.componentsOf(plain).stream()
                .map(each -> "  " + declare(each.getGenericType(), each.getName()) + ";\n")
                .collect(joining("", "struct {\n", "}"));
    return Templates.comment("", "/*", Comments.of(plain))
        + "typedef "
        + body
        + " tck_"
        + name(type)
        + ";";
  }

  private static String constant(Enum<?> word) {
    return ("tck_" + name(word.getDeclaringClass()) + "_" + word.name()).toUpperCase(Locale.ROOT);
  }

  /** The words of an enum, which its reader and its writer share. */
  static String wordTable(Class<?> type) {
    String words = Values.words(type).stream().map(word -> '"' + word + "\", ").collect(joining());
    return "static const char *const tck_%s_words[] = {\n%s};"
        .formatted(name(type), Templates.wrapped(words + "NULL", 4).indent(2));
  }

  /** Requests are flat, so a field that is no scalar is a word or an array of numbers. */
  static String reader(Type type) {
    Type element = Contract.elementOf(type);
    if (element == null) {
      return """
          static tck_%1$s tck_get_%1$s(const char *name) {
            return (tck_%1$s)tck_get_word(name, tck_%1$s_words);
          }"""
          .formatted(name(type));
    }
    return """
        static tck_%1$s tck_get_%1$s(const char *name) {
          static %2$s items[TCK_LONGEST_LINE / 2];
          tck_%1$s list = {items, 0};
          int64_t number;
          for (char *at = tck_field(name, false); tck_next_number(&at, &number);) {
            items[list.count++] = (%2$s)number;
          }
          return list;
        }"""
        .formatted(name(type), declare(element, "").strip());
  }

  static String writer(Type type) {
    return "static void tck_put_%s(%s) {\n%s}"
        .formatted(name(type), declare(type, "value"), statementsToWrite(type).indent(2));
  }

  private static String statementsToWrite(Type type) {
    Type element = Contract.elementOf(type);
    if (element != null) {
      return """
          tck_put("[");
          for (size_t index = 0; index < value.count; index++) {
            if (index) tck_put(",");
            tck_put_%s(value.items[index]);
          }
          tck_put("]");"""
          .formatted(name(element));
    } else if (((Class<?>) type).isEnum()) {
      return "tck_put_string(tck_%s_words[value]);".formatted(name(type));
    }
    StringBuilder statements = new StringBuilder();
    for (RecordComponent each : Contract.componentsOf((Class<?>) type)) {
      statements.append(
          "tck_put(\"%1$s\\\"%2$s\\\":\");\ntck_put_%3$s(value.%2$s);\n"
              .formatted(
                  statements.isEmpty() ? "{" : ",", each.getName(), name(each.getGenericType())));
    }
    return statements + "tck_put(\"}\");";
  }
}
