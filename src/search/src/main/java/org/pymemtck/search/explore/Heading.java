package org.pymemtck.search.explore;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The imports and classes that programs may use. */
record Heading(List<String> modules) {
  /** Each part, after a pattern that finds its use. */
  private static final List<Map.Entry<String, String>> PRELUDE =
      List.of(
          Map.entry("contextlib\\.", "import contextlib\n"),
          Map.entry("\\bgc\\.", "import gc\n"),
          Map.entry("\\bio\\.", "import io\n"),
          Map.entry(": Callable", "from collections.abc import Callable\n"),
          Map.entry(": Iterator", "from collections.abc import Iterator\n"),
          Map.entry("_Plain", "\n\nclass _Plain:\n    pass\n"),
          Map.entry("_Slotted", "\n\nclass _Slotted:\n    __slots__ = (\"first\", \"second\")\n"));

  String whole() {
    return parts(use -> true);
  }

  String neededBy(String functions) {
    return parts(use -> Pattern.compile(use).matcher(functions).find());
  }

  private String parts(Predicate<String> isUsed) {
    return Stream.concat(
            modules.stream()
                .map(name -> Map.entry(Pattern.quote(name) + "\\.", "import " + name + "\n")),
            PRELUDE.stream())
        .filter(part -> isUsed.test(part.getKey()))
        .map(Map.Entry::getValue)
        .distinct()
        .collect(Collectors.joining());
  }
}
