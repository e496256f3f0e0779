package org.pymemtck.remote.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pymemtck.spi.UnsupportedException;

/** Every operation of the SPI goes over the wire and back, whole and then damaged at random. */
class WireTest {
  private static final Map<String, Operation> OPERATIONS = new HashMap<>();

  static {
    Operation.capabilityMethods().forEach((name, it) -> OPERATIONS.put(name, Operation.of(it)));
    for (Operation framing : List.of(Operation.HELLO, Operation.OPEN, Operation.CLOSE)) {
      assertThat(OPERATIONS.put(framing.name(), framing)).isNull();
    }
  }

  private final Random random = new Random(20);

  @Test
  void everyRequestAndReplyComesBackAsItWent() throws Exception {
    for (Operation operation : OPERATIONS.values()) {
      for (int i = 0; i < 5; i++) {
        Request request = request(operation);
        Request read = Request.parse(request.json().getBytes(UTF_8), OPERATIONS);
        assertThat(read.operation()).isSameAs(operation);
        assertThat(read.arguments().toArray()).isEqualTo(request.arguments().toArray());
        Reply reply = reply(operation);
        assertThat(Reply.parse(reply.json().getBytes(UTF_8), operation.result()).content())
            .isEqualTo(reply.content());
      }
    }
  }

  @Test
  void damagedLinesAreReadOrRejectedAndNothingElse() throws Exception {
    int rejected = 0;
    for (Operation operation : OPERATIONS.values()) {
      for (int i = 0; i < 100; i++) {
        try {
          if (i % 2 == 0) {
            Request.parse(damaged(request(operation).json()), OPERATIONS);
          } else {
            Reply.parse(damaged(reply(operation).json()), operation.result());
          }
        } catch (MalformedException | UnsupportedException e) {
          rejected++;
        }
      }
    }
    assertThat(rejected).isBetween(50 * OPERATIONS.size(), 100 * OPERATIONS.size() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          length       | {}                                 | lacks a signed 32-bit integer in "value"
          length       | {"value":1.0}                      | lacks a signed 32-bit integer in "value"
          length       | {"value":2147483648}               | lacks a signed 32-bit integer in "value"
          address      | {"value":9223372036854775808}      | lacks a signed 64-bit integer in "value"
          same         | {"value":1}                        | lacks true or false in "value"
          words        | {"value":[null]}                   | lacks a signed 64-bit integer in "value"
          head         | {"value":{"next":0}}               | lacks a signed 64-bit integer in "previous"
          callbackLog  | {"value":[{"phase":"START"}]}      | lacks one of start, stop in "phase"
          same         | {"value":true,"error":"x"}         | has more than one field
          same         | {"value":true,"value":false}       | is not valid JSON
          same         | {"value":true}{}                   | is not one JSON object
          same         | {"refused":null}                   | lacks a string in "refused"
          """)
  void aWrongReplySaysWhatIsWrong(String operation, String line, String problem) {
    assertThatThrownBy(() -> Reply.parse(line.getBytes(UTF_8), OPERATIONS.get(operation).result()))
        .isInstanceOf(MalformedException.class)
        .hasMessage(problem);
  }

  @Test
  void deepNestingIsRejected() {
    byte[] line = ("{\"value\":" + "[".repeat(100_000)).getBytes(UTF_8);
    assertThatThrownBy(() -> Reply.parse(line, long[].class))
        .isInstanceOf(MalformedException.class);
  }

  @Test
  void whatALaterReleaseAddsIsUnsupported() {
    for (String line : List.of("{\"op\":\"novel\"}", "{\"op\":\"open\",\"mode\":\"novel\"}")) {
      assertThatThrownBy(() -> Request.parse(line.getBytes(UTF_8), OPERATIONS))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageEndingWith("novel");
    }
  }

  @Test
  void linesSurviveAnyChunking() throws Exception {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      lines.add(i + "x".repeat(random.nextInt(i % 50 == 0 ? 100_000 : 100)));
    }
    LineReader reader =
        new LineReader(
            new ByteArrayInputStream((String.join("\n", lines) + "\nrest").getBytes(UTF_8)) {
              @Override
              public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(300)));
              }
            });
    for (String line : lines) {
      assertThat(reader.next()).asString(UTF_8).isEqualTo(line);
    }
    assertThat(reader.next()).isNull();
    assertThat(reader.rest()).asString(UTF_8).isEqualTo("rest");
  }

  @Test
  void theLongestLineIsReadAndOneByteMoreIsNot() throws Exception {
    String longest = "x".repeat(LineReader.MAX_LINE_BYTES - 1) + "\n";
    LineReader reader =
        new LineReader(new ByteArrayInputStream((longest + "x" + longest).getBytes(UTF_8)));
    assertThat(reader.next()).hasSize(LineReader.MAX_LINE_BYTES - 1);
    assertThatThrownBy(reader::next).hasMessage("is longer than 4 MiB");
  }

  private byte[] damaged(String json) {
    byte[] line = json.getBytes(UTF_8);
    byte[] tokens = "{}[]\",:\\-.e019 tfn".getBytes(UTF_8);
    for (int hits = 1 + random.nextInt(2); hits > 0; hits--) {
      line[random.nextInt(line.length)] =
          random.nextBoolean() ? tokens[random.nextInt(tokens.length)] : (byte) random.nextInt();
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(line, random.nextInt(line.length)) : line;
  }

  private Request request(Operation operation) throws Exception {
    List<Object> arguments = new ArrayList<>();
    for (Operation.Field field : operation.fields()) {
      arguments.add(any(field.type()));
    }
    return new Request(operation, arguments);
  }

  private Reply reply(Operation operation) throws Exception {
    return operation.result() == void.class
        ? Reply.DONE
        : new Reply(Reply.Kind.VALUE, any(operation.result()));
  }

  private Object any(Type type) throws Exception {
    if (type instanceof ParameterizedType list) {
      return List.of(any(list.getActualTypeArguments()[0]), any(list.getActualTypeArguments()[0]));
    }
    Class<?> plain = (Class<?>) type;
    if (plain == Greeting.class) {
      return new Greeting(Greeting.PROTOCOL, (String) any(String.class), "1", "", 2, "wasm");
    } else if (plain == int.class) {
      return random.nextInt() >> random.nextInt(32);
    } else if (plain == long.class) {
      return random.nextLong() >> random.nextInt(64);
    } else if (plain == boolean.class) {
      return random.nextBoolean();
    } else if (plain == String.class) {
      return "\"\\\n\0\u00e9\uD83D\uDC0D" + random.nextInt();
    } else if (plain.isEnum()) {
      return plain.getEnumConstants()[random.nextInt(plain.getEnumConstants().length)];
    } else if (plain.isArray()) {
      Object array = Array.newInstance(plain.getComponentType(), random.nextInt(4));
      for (int i = 0; i < Array.getLength(array); i++) {
        Array.set(array, i, any(plain.getComponentType()));
      }
      return array;
    }
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : plain.getRecordComponents()) {
      values.add(any(component.getGenericType()));
    }
    return plain.getConstructors()[0].newInstance(values.toArray());
  }
}
