package org.pymemtck.kit.holders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Turns pytest's names, such as {@code tests/test_a.py::TestB::test_c[1-x]}, into ids such as
 * {@code test_a.TestB.test_c/1-x}. A test's id does not change when other tests are added, unless
 * one of them would have the same.
 */
final class TestIds {
  private static final int LONGEST_PARAMETERS = 40;

  private TestIds() {}

  /** The id of each key, in the same order. */
  static List<String> of(List<String> keys) {
    Map<String, Long> filesOfStem =
        counts(keys.stream().map(TestIds::fileOf).distinct().toList(), TestIds::stem);
    List<String> ids =
        keys.stream()
            .map(
                key -> {
                  String file = fileOf(key);
                  boolean alone = filesOfStem.getOrDefault(lower(stem(file)), 0L) == 1;
                  return (alone ? stem(file) : word(withoutSuffix(file))) + "." + rest(nameOf(key));
                })
            .toList();
    Map<String, Long> uses = counts(ids, id -> id);
    return IntStream.range(0, ids.size())
        .mapToObj(
            at ->
                uses.getOrDefault(lower(ids.get(at)), 0L) == 1
                    ? ids.get(at)
                    : ids.get(at) + "-" + digest(nameOf(keys.get(at))))
        .toList();
  }

  static String fileOf(String key) {
    return key.substring(0, key.indexOf("::"));
  }

  /** A file that pytest skipped whole has no test's name. */
  static String nameOf(String key) {
    String name = key.substring(key.indexOf("::") + 2);
    return name.isEmpty() ? "all" : name;
  }

  private static Map<String, Long> counts(List<String> texts, UnaryOperator<String> part) {
    return texts.stream().collect(groupingBy(each -> lower(part.apply(each)), counting()));
  }

  private static String stem(String file) {
    return word(withoutSuffix(file.substring(file.lastIndexOf('/') + 1)));
  }

  private static String withoutSuffix(String file) {
    return file.replaceFirst("\\.\\w+$", "");
  }

  private static String word(String text) {
    return text.replaceAll("[^\\p{L}\\d_]+", "_");
  }

  private static String rest(String name) {
    int bracket = name.endsWith("]") ? name.indexOf('[') : -1;
    String function = bracket < 0 ? name : name.substring(0, bracket);
    String id = function.replace("::", ".").replaceAll("[^\\p{L}\\d_.]+", "_");
    return bracket < 0 ? id : id + "/" + parameters(name.substring(bracket + 1, name.length() - 1));
  }

  /** Text that an id cannot hold whole is followed by its digest, so that no two become one. */
  private static String parameters(String text) {
    if (text.matches("[\\w-]{1," + LONGEST_PARAMETERS + "}")) {
      return text;
    }
    String plain = text.replaceAll("\\W+", " ").strip().replace(' ', '-');
    plain = plain.substring(0, Math.min(plain.length(), LONGEST_PARAMETERS / 2));
    return (plain.isEmpty() ? "" : plain + "-") + digest(text);
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 6);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
