package org.pymemtck.remote.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The JSON form of each type that the SPI uses, in both directions. */
@API(status = INTERNAL)
public final class Values {
  private static final ClassValue<List<String>> ENUM_WORDS =
      new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
          List<String> words = new ArrayList<>();
          for (Object constant : type.getEnumConstants()) {
            words.add(((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'));
          }
          return List.copyOf(words);
        }
      };

  /** Reflection makes these anew each time, at a higher cost than the round trip's. */
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          List<RecordComponent> components = List.of(type.getRecordComponents());
          Class<?>[] types =
              components.stream().map(RecordComponent::getType).toArray(Class[]::new);
          try {
            return new Shape(components, type.getConstructor(types));
          } catch (NoSuchMethodException e) {
            throw new LinkageError("cannot make a " + type.getName(), e);
          }
        }
      };

  private record Shape(List<RecordComponent> components, Constructor<?> constructor) {}

  private Values() {}

  /** The constants of an enum as the protocol spells them, in order. */
  public static List<String> words(Class<?> enumType) {
    return ENUM_WORDS.get(enumType);
  }

  /** One constant as the protocol spells it. */
  public static String word(Enum<?> constant) {
    return words(constant.getDeclaringClass()).get(indexOf(constant));
  }

  static void write(@Nullable Object value, StringBuilder out) {
    if (value instanceof Integer number) {
      out.append(number.intValue());
    } else if (value == null || value instanceof Long || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof Enum<?> constant) {
      out.append('"').append(word(constant)).append('"');
    } else if (value instanceof String text) {
      JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
      out.append('"');
    } else if (value instanceof Record record) {
      writeRecord(record, out);
    } else {
      writeArray(value instanceof List<?> list ? list.toArray() : value, out);
    }
  }

  @SuppressWarnings("EnumOrdinal") // Indexes a table made from the same enum; never sent.
  private static int indexOf(Enum<?> constant) {
    return constant.ordinal();
  }

  private static void writeArray(Object array, StringBuilder out) {
    out.append('[');
    for (int i = 0, length = Array.getLength(array); i < length; i++) {
      write(Array.get(array, i), i == 0 ? out : out.append(','));
    }
    out.append(']');
  }

  private static void writeRecord(Record record, StringBuilder out) {
    char before = '{';
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      out.append(before).append('"').append(component.getName()).append("\":");
      before = ',';
      try {
        write(component.getAccessor().invoke(record), out);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
    }
    out.append('}');
  }

  /** Converts parsed JSON to a type of the SPI. {@code name} is the field that held it. */
  static Object read(@Nullable Object json, Type type, String name) throws MalformedException {
    if (type instanceof ParameterizedType listType) {
      List<Object> list = new ArrayList<>();
      for (Object element : as(List.class, json, name, "an array")) {
        list.add(read(element, listType.getActualTypeArguments()[0], name));
      }
      return List.copyOf(list);
    }
    Class<?> plain = (Class<?>) type;
    if (plain == int.class) {
      return as(Integer.class, json, name, "a signed 32-bit integer");
    } else if (plain == long.class) {
      return json instanceof Integer small
          ? Long.valueOf(small.longValue())
          : as(Long.class, json, name, "a signed 64-bit integer");
    } else if (plain == boolean.class) {
      return as(Boolean.class, json, name, "true or false");
    } else if (plain == String.class) {
      return as(String.class, json, name, "a string");
    } else if (plain.isEnum()) {
      int index = json == null ? -1 : words(plain).indexOf(json);
      if (index < 0) {
        throw lacks(name, "one of " + String.join(", ", words(plain)));
      }
      return plain.getEnumConstants()[index];
    } else if (plain.isArray()) {
      return readArray(as(List.class, json, name, "an array"), plain.getComponentType(), name);
    }
    return readRecord(as(Map.class, json, name, "an object"), plain);
  }

  private static Object readArray(List<?> elements, Class<?> elementType, String name)
      throws MalformedException {
    Object array = Array.newInstance(elementType, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, read(elements.get(i), elementType, name));
    }
    return array;
  }

  /** Members that the record lacks are passed over, so that a later release can add some. */
  private static Object readRecord(Map<?, ?> members, Class<?> type) throws MalformedException {
    Shape shape = SHAPES.get(type);
    Object[] values = new Object[shape.components().size()];
    for (int i = 0; i < values.length; i++) {
      RecordComponent component = shape.components().get(i);
      String name = component.getName();
      values[i] = read(members.get(name), component.getGenericType(), name);
    }
    try {
      return shape.constructor().newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a " + type.getName(), e);
    }
  }

  private static <T> T as(Class<T> type, @Nullable Object json, String name, String expected)
      throws MalformedException {
    if (json == null || !type.isInstance(json)) {
      throw lacks(name, expected);
    }
    return type.cast(json);
  }

  private static MalformedException lacks(String name, String expected) {
    return new MalformedException("lacks " + expected + " in \"" + name + "\"");
  }
}
