package org.pymemtck.assurance;

import static java.util.stream.Collectors.joining;
import static org.pymemtck.assurance.DocTables.code;
import static org.pymemtck.assurance.DocTables.table;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Values;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Mode;

/** The tables of docs/spi.md and docs/protocol.md, from the SPI. */
final class SpiTables {
  private static final List<Javadocs> CAPABILITIES =
      Javadocs.ofPackage("spi", "org.pymemtck.spi").stream()
          .filter(source -> Capability.ALL.contains(source.type()))
          .sorted(Comparator.comparingInt(source -> Capability.ALL.indexOf(source.type())))
          .toList();

  private SpiTables() {}

  static String capabilities() {
    return table(
        List.of("Capability", "What it is for", "Methods"),
        CAPABILITIES.stream()
            .map(
                source ->
                    List.of(
                        link(source),
                        source.firstSentence(),
                        listed(source.methods().keySet().stream().map(Method::getName)))));
  }

  static String operations() {
    return table(
        List.of("Capability", "Operations"),
        CAPABILITIES.stream()
            .map(
                source ->
                    List.of(
                        link(source),
                        listed(
                            source.methods().keySet().stream()
                                .map(Operation::of)
                                .map(SpiTables::signature)))));
  }

  static String words() {
    return table(
        List.of("Type", "Words"),
        Stream.concat(Stream.of(Mode.class), nestedTypes().filter(Class::isEnum))
            .map(type -> List.of(type.getSimpleName(), listed(Values.words(type).stream()))));
  }

  static String records() {
    return table(
        List.of("Type", "Fields of the JSON object"),
        nestedTypes()
            .filter(Class::isRecord)
            .map(
                type ->
                    List.of(
                        type.getSimpleName(),
                        listed(Stream.of(type.getRecordComponents()).map(SpiTables::field)))));
  }

  private static Stream<Class<?>> nestedTypes() {
    return Capability.ALL.stream()
        .flatMap(capability -> Stream.of(capability.getClasses()))
        .sorted(Comparator.comparing(Class::getSimpleName));
  }

  private static String signature(Operation operation) {
    String call =
        operation.fields().stream()
            .map(field -> field(field.name(), field.type()))
            .collect(joining(", ", operation.name() + "(", ")"));
    return operation.result() == void.class ? call : call + " → " + jsonType(operation.result());
  }

  private static String field(RecordComponent component) {
    return field(component.getName(), component.getGenericType());
  }

  private static String field(String name, Type type) {
    return jsonType(type).equals("int") ? name : name + ": " + jsonType(type);
  }

  private static String jsonType(Type type) {
    if (type instanceof ParameterizedType list) {
      return "[" + jsonType(list.getActualTypeArguments()[0]) + "]";
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isArray()) {
      return "[" + jsonType(plain.getComponentType()) + "]";
    }
    return Map.of("long", "int", "boolean", "bool", "String", "string")
        .getOrDefault(plain.getSimpleName(), plain.getSimpleName());
  }

  private static String link(Javadocs source) {
    return "[%1$s](../src/spi/src/main/java/org/pymemtck/spi/%1$s.java)"
        .formatted(source.type().getSimpleName());
  }

  private static String listed(Stream<String> words) {
    return words.map(word -> code(word)).collect(joining(" "));
  }
}
