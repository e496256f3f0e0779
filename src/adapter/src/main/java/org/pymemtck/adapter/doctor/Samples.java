package org.pymemtck.adapter.doctor;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.List;
import org.pymemtck.adapter.contract.Contract;
import org.pymemtck.kit.run.Need;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Request;
import org.pymemtck.remote.wire.Values;

/** Requests that are well formed and mean little, to see whether an adapter declines them. */
final class Samples {
  private Samples() {}

  /** A request for the need. A field that the need has no word for gets its first. */
  static Request of(Need need) {
    Operation operation =
        Operation.of(requireNonNull(Operation.capabilityMethods().get(need.operation())));
    return new Request(
        operation, operation.fields().stream().map(field -> valueOf(field, need)).toList());
  }

  private static Object valueOf(Operation.Field field, Need need) {
    Class<?> type = field.type();
    if (type.isEnum()) {
      List<Enum<?>> words = Contract.wordsOf(type);
      return words.stream()
          .filter(word -> need.eachWord().contains(field.name() + "=" + Values.word(word)))
          .findFirst()
          .orElse(words.get(0));
    } else if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    } else if (type == String.class) {
      return "None";
    }
    return type == boolean.class ? true : 1;
  }
}
