package org.pymemtck.remote;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.UnavailableException;

/** Splits a command into words with a shell's quoting, and none of its expansions. */
@API(status = INTERNAL)
public final class CommandLine {
  private CommandLine() {}

  /**
   * The words of a command. The path of an existing file is one word, whatever it holds. On Windows
   * a backslash is part of a path, and escapes nothing.
   *
   * @throws UnavailableException if the command is empty or a quote is left open
   */
  public static List<String> split(String commandLine) {
    return split(commandLine, Platform.CURRENT);
  }

  static List<String> split(String commandLine, Platform platform) {
    if (new File(commandLine).isFile()) {
      return List.of(commandLine);
    }
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int i = 0; i < commandLine.length(); i++) {
      char c = commandLine.charAt(i);
      if (quote == 0 && Character.isWhitespace(c)) {
        if (inWord) {
          words.add(word.toString());
          word.setLength(0);
        }
        inWord = false;
        continue;
      }
      inWord = true;
      if (c == '\\'
          && platform == Platform.POSIX
          && i + 1 < commandLine.length()
          && escapes(quote, commandLine.charAt(i + 1))) {
        word.append(commandLine.charAt(++i));
      } else if (quote == 0 && (c == '\'' || c == '"')) {
        quote = c;
      } else if (quote != 0 && c == quote) {
        quote = 0;
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new UnavailableException(
          "the command has a " + quote + " that is never closed: " + Excerpt.of(commandLine));
    }
    if (inWord) {
      words.add(word.toString());
    }
    if (words.isEmpty()) {
      throw new UnavailableException("the command is empty");
    }
    return List.copyOf(words);
  }

  private static boolean escapes(char quote, char next) {
    return quote == 0 || (quote == '"' && "\"\\$`".indexOf(next) >= 0);
  }
}
