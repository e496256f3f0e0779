package org.pymemtck.assurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.cli.Main;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** What a command printed, standard error included, and its exit code. */
record Outcome(int exit, String printed) {
  /** Runs tck in this JVM. */
  static Outcome tck(Object... arguments) {
    StringWriter printed = new StringWriter();
    int exit = Main.execute(new PrintWriter(printed), new PrintWriter(printed), words(arguments));
    return new Outcome(exit, printed.toString());
  }

  /** Runs the features, with the reports going to a folder. */
  static Outcome run(Path out, Object... arguments) {
    return tck(Stream.concat(Stream.of("run", "--out", out), Stream.of(arguments)).toArray());
  }

  static ProcessBuilder command(Object... words) {
    return new ProcessBuilder(words(words)).redirectErrorStream(true);
  }

  static Outcome of(ProcessBuilder command) throws IOException {
    return of(command.start());
  }

  static Outcome of(Process process) throws IOException {
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.onExit().join().exitValue(), printed);
  }

  /** Fails, showing what was printed, unless the exit code and these texts are there. */
  Outcome expect(int code, String... texts) {
    assertThat(exit).as(printed).isEqualTo(code);
    assertThat(printed).doesNotContain("\tat ");
    Stream.of(texts).forEach(text -> assertThat(printed).contains(text));
    return this;
  }

  static Results resultsIn(Path out) {
    return ResultsJson.read(out.resolve("results.json"));
  }

  static Set<String> rules(Results results, Status status) {
    return results.scenarios().stream()
        .filter(each -> each.status() == status)
        .map(ScenarioResult::rule)
        .collect(toSet());
  }

  private static String[] words(Object... words) {
    return Stream.of(words).map(Object::toString).toArray(String[]::new);
  }
}
