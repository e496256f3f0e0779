package org.pymemtck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.spi.UnavailableException;

class CommandLineTest {
  @Test
  void quotesAsAShellDoesAndExpandsNothing() {
    assertThat(CommandLine.split("  a\\ b 'c \\d' \"e \\\"f\\g\" '' x'y'z $HOME;* "))
        .containsExactly("a b", "c \\d", "e \"f\\g", "", "xyz", "$HOME;*");
  }

  @Test
  void onWindowsABackslashIsPartOfAPath() {
    assertThat(CommandLine.split("\"C:\\My Python\\\" \\\\share\\py.exe -I", Platform.WINDOWS))
        .containsExactly("C:\\My Python\\", "\\\\share\\py.exe", "-I");
  }

  @Test
  void anExistingFileIsOneWord(@TempDir Path folder) throws Exception {
    String file = Files.createFile(folder.resolve("it's my python")).toString();
    assertThat(CommandLine.split(file)).containsExactly(file);
  }

  @Test
  void namesWhatIsWrong() {
    assertThatThrownBy(() -> CommandLine.split("run 'fast")).hasMessageContaining("never closed");
    assertThatThrownBy(() -> CommandLine.split(" ")).hasMessage("the command is empty");
  }

  @Property(seed = "1", tries = 300)
  void quotedWordsComeBack(
      @ForAll @Size(min = 1, max = 5) List<@StringLength(max = 9) String> words) {
    String line =
        words.stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    assertThat(CommandLine.split(line)).isEqualTo(words);
  }

  @Property(seed = "2", tries = 1000)
  void anyTextGivesWordsOrAMessage(
      @ForAll @StringLength(max = 12) @Chars({'a', ' ', '\'', '"', '\\', '\n', '\0'}) String text) {
    try {
      assertThat(CommandLine.split(text)).isNotEmpty();
    } catch (UnavailableException e) {
      assertThat(e).hasMessageStartingWith("the command ");
    }
  }
}
