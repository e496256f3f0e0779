package org.pymemtck.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Commands that the kit prints for the user to paste into a shell. */
final class ShellWords {
  private static final Pattern SAFE = Pattern.compile("[\\w@%+=:,./-]+");

  private ShellWords() {}

  static void addOption(List<String> words, String option, @Nullable Object value) {
    if (value != null) {
      words.addAll(List.of(option, value.toString()));
    }
  }

  /** The command as this process was started, with these arguments. */
  static String command(String subcommand, List<String> arguments) {
    String launcher = System.getProperty("pymem.launcher");
    Stream<String> start =
        launcher != null
            ? Stream.of(launcher)
            : Stream.of("java", "-jar", System.getProperty("java.class.path"));
    return Stream.of(start, Stream.of(subcommand), arguments.stream())
        .flatMap(words -> words)
        .map(ShellWords::quote)
        .collect(joining(" "));
  }

  static String quote(String word) {
    return SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
