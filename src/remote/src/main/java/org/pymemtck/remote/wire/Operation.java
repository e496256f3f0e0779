package org.pymemtck.remote.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Mode;

/** One kind of request. All but the three that frame a session are read off the SPI's methods. */
@API(status = INTERNAL)
public final class Operation {
  /** The first request that a child gets. */
  public static final Operation HELLO =
      new Operation("hello", List.of(new Field("protocol", int.class)), Greeting.class);

  /** Starts a session. */
  public static final Operation OPEN =
      new Operation("open", List.of(new Field("mode", Mode.class)), void.class);

  /** Ends a session. */
  public static final Operation CLOSE = new Operation("close", List.of(), void.class);

  private static final Map<Method, Operation> BY_METHOD = new ConcurrentHashMap<>();

  /** A named value in a request. */
  public record Field(String name, Class<?> type) {}

  private final String name;
  private final List<Field> fields;
  private final Type result;

  private Operation(String name, List<Field> fields, Type result) {
    this.name = name;
    this.fields = List.copyOf(fields);
    this.result = result;
  }

  /** The operation that stands for a method of a capability. */
  public static Operation of(Method method) {
    return BY_METHOD.computeIfAbsent(method, Operation::describe);
  }

  /** An operation that the SPI does not have, to see what a child makes of it. */
  public static Operation invented(String name, List<Field> fields) {
    return new Operation(name, fields, void.class);
  }

  private static Operation describe(Method method) {
    List<Field> fields = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      if (!parameter.isNamePresent()) {
        throw new IllegalStateException("the SPI must be compiled with javac -parameters");
      }
      fields.add(new Field(parameter.getName(), parameter.getType()));
    }
    return new Operation(method.getName(), fields, method.getGenericReturnType());
  }

  /** The methods of all capabilities, by the name of their operation. */
  public static Map<String, Method> capabilityMethods() {
    Map<String, Method> methods = new LinkedHashMap<>();
    for (Class<? extends Capability> capability : Capability.ALL) {
      for (Method method : capability.getMethods()) {
        if (methods.put(method.getName(), method) != null) {
          throw new IllegalStateException("two methods of the SPI are named " + method.getName());
        }
      }
    }
    return Collections.unmodifiableMap(methods);
  }

  /** The value of a request's {@code op} field. */
  public String name() {
    return name;
  }

  /** The request's other fields, in order. */
  public List<Field> fields() {
    return fields;
  }

  /** The type of the reply's value, or {@code void}. */
  public Type result() {
    return result;
  }
}
