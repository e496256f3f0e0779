package org.pymemtck.adapter.contract;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.spi.Capability;

/** What one operation of the SPI takes, gives and owes. */
@API(status = INTERNAL)
public record Contract(Method method) {
  private static final Map<String, String> JSON_TYPES =
      Map.of("long", "int", "boolean", "bool", "String", "string");

  /** Every operation, in the order of the SPI's sources. */
  public static List<Contract> all() {
    return Capability.ALL.stream()
        .flatMap(
            type -> Stream.of(type.getMethods()).sorted(Comparator.comparingInt(Comments::placeOf)))
        .map(Contract::new)
        .toList();
  }

  public String name() {
    return method.getName();
  }

  public Class<?> capability() {
    return method.getDeclaringClass();
  }

  public List<Operation.Field> fields() {
    return Operation.of(method).fields();
  }

  public Type result() {
    return method.getGenericReturnType();
  }

  /** What it owes, in plain text. */
  public String meaning() {
    return Comments.of(method);
  }

  /** Whether a class that implements the capability has to write it. */
  public boolean isAbstract() {
    return Modifier.isAbstract(method.getModifiers());
  }

  /** Whether it is ever a request. The kit answers {@code markDamaged} with a new process. */
  public boolean isSent() {
    return !name().equals("markDamaged");
  }

  /**
   * The enums, records, arrays and lists that it takes or gives, each after those it is made of.
   */
  public Set<Type> types() {
    Set<Type> types = new LinkedHashSet<>();
    fields().forEach(field -> gather(field.type(), types));
    gather(result(), types);
    return types;
  }

  /** The same for one type. */
  public static Set<Type> typesIn(Type type) {
    Set<Type> types = new LinkedHashSet<>();
    gather(type, types);
    return types;
  }

  private static void gather(Type type, Set<Type> types) {
    Type element = elementOf(type);
    if (element != null) {
      gather(element, types);
      types.add(type);
    } else if (type instanceof Class<?> plain && (plain.isEnum() || plain.isRecord())) {
      componentsOf(plain).forEach(component -> gather(component.getGenericType(), types));
      types.add(type);
    }
  }

  /** The fields of a record, and none for any other type. */
  public static List<RecordComponent> componentsOf(Class<?> type) {
    return type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
  }

  /** The constants of an enum, and none for any other type. */
  public static List<Enum<?>> wordsOf(Class<?> type) {
    return type.isEnum()
        ? Arrays.stream(type.getEnumConstants()).<Enum<?>>map(word -> (Enum<?>) word).toList()
        : List.of();
  }

  /** What an array or list holds, or null for any other type. */
  public static @Nullable Type elementOf(Type type) {
    return type instanceof ParameterizedType list
        ? list.getActualTypeArguments()[0]
        : ((Class<?>) type).getComponentType();
  }

  /** A type as the protocol's pages name it, such as {@code [int]} or {@code Kind}. */
  public static String jsonType(Type type) {
    Type element = elementOf(type);
    if (element != null) {
      return "[" + jsonType(element) + "]";
    }
    String name = ((Class<?>) type).getSimpleName();
    return JSON_TYPES.getOrDefault(name, name);
  }
}
