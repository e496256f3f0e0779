package org.pymemtck.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.Platform;

/** Commands that the kit prints for the user to paste into a shell. */
final class ShellWords {
  private static final Pattern SAFE = Pattern.compile("[\\w@%+=:,./-]+");
  private static final Pattern SAFE_ON_WINDOWS = Pattern.compile("[\\w+:./\\\\-]+");

  private ShellWords() {}

  static void addOption(List<String> words, String option, @Nullable Object value) {
    if (value != null) {
      words.addAll(List.of(option, value.toString()));
    }
  }

  /** The command as this process was started, with these arguments. */
  static String command(String subcommand, List<String> arguments) {
    return Stream.of(start(), Stream.of(subcommand), arguments.stream())
        .flatMap(words -> words)
        .map(ShellWords::quote)
        .collect(joining(" "));
  }

  private static Stream<String> start() {
    String launcher = System.getProperty("pymem.launcher");
    if (launcher != null) {
      return Stream.of(launcher);
    }
    String path = System.getProperty("java.class.path");
    return path.endsWith(".jar") && !path.contains(File.pathSeparator)
        ? Stream.of("java", "-jar", path)
        : Stream.of("java", "-cp", path, Main.class.getName());
  }

  static String quote(String word) {
    return quote(word, Platform.CURRENT);
  }

  /** Double quotes are those that cmd and PowerShell both read. */
  static String quote(String word, Platform platform) {
    if (platform == Platform.WINDOWS) {
      return SAFE_ON_WINDOWS.matcher(word).matches()
          ? word
          : '"' + word.replace("\"", "\"\"") + '"';
    }
    return SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
