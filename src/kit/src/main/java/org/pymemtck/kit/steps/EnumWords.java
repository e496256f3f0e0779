package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;

/** Steps spell a constant such as {@code TUPLE_FROM_LIST} as "tuple from list". */
@API(status = INTERNAL)
public final class EnumWords {
  private EnumWords() {}

  /** The constant that these words stand for. */
  public static <E extends Enum<E>> E parse(Class<E> type, String words) {
    return among(List.of(type.getEnumConstants()), words);
  }

  static <E extends Enum<?>> E among(List<E> constants, String words) {
    List<String> known = constants.stream().map(EnumWords::of).toList();
    int index = known.indexOf(words.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "\"" + words + "\" does not fit here." + Spelling.suggest(words, known));
    }
    return constants.get(index);
  }

  /** The words that stand for a constant. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
