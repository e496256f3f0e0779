package org.pymemtck.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import org.pymemtck.remote.Platform;

/**
 * Under a locale such as "C", Java cannot name a file with an accent. The command then starts
 * itself again under a UTF-8 locale, with the bytes of its arguments as Linux still has them.
 */
final class Utf8Relaunch {
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");
  private static final String LOCALE = "C.UTF-8";

  private Utf8Relaunch() {}

  /** The exit code of the second start, or nothing where this one will do. */
  static OptionalInt ifNeeded(String[] arguments) {
    if (Platform.CURRENT == Platform.WINDOWS
        || "UTF-8".equals(System.getProperty("sun.jnu.encoding"))
        || LOCALE.equals(System.getenv("LC_ALL"))) {
      return OptionalInt.empty();
    }
    boolean ascii =
        (String.join("", arguments) + System.getProperty("user.dir"))
            .chars()
            .allMatch(character -> character < 0x80 && character != '?');
    if (ascii) {
      return OptionalInt.empty();
    }
    try {
      Path file = Files.createTempFile("pymem-tck-", ".arguments");
      file.toFile().deleteOnExit();
      Files.write(file, quotedArguments());
      ProcessBuilder again =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(), "@" + file)
              .inheritIO();
      again.environment().put("LC_ALL", LOCALE);
      Process process = again.start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return OptionalInt.of(process.onExit().join().exitValue());
    } catch (IOException e) {
      return OptionalInt.empty();
    }
  }

  /** Latin-1 carries each byte through unchanged. */
  private static byte[] quotedArguments() throws IOException {
    String[] words = new String(Files.readAllBytes(COMMAND_LINE), ISO_8859_1).split("\0", -1);
    return Arrays.stream(words, 1, words.length - 1)
        .map(
            word ->
                '"' + word.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"')
        .collect(joining("\n"))
        .getBytes(ISO_8859_1);
  }
}
