package org.pymemtck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A real child process, written in sh, whose handling of some requests a test supplies. */
final class ShellChild {
  static final String HELLO =
      "{\"value\":{\"protocol\":1,\"name\":\"shell\",\"version\":\"1.2\",\"build\":\"\"}}";

  private final Path folder;

  /** {@code cases} are branches of a shell case over the request. The rest get "{}". */
  ShellChild(Path folder, String cases) throws IOException {
    this.folder = folder;
    Files.writeString(
        folder.resolve("child.sh"),
        """
        ulimit -c 0
        echo $$ >> pids
        while read -r line; do
          case $line in
            %s
            *'"hello"'*) echo '%s' ;;
            *'"wordSize"'*) echo '{"value":8}' ;;
            *) echo '{}' ;;
          esac
        done
        """
            .formatted(cases, HELLO));
  }

  /** A child that runs a command when it is asked for the operation. */
  static ShellChild on(Path folder, String operation, String command) throws IOException {
    return new ShellChild(folder, "*'\"op\":\"" + operation + "\"'*) " + command + " ;;");
  }

  ProcessBuilder command() {
    return new ProcessBuilder("sh", "child.sh").directory(folder.toFile());
  }

  RemoteImplementation start() {
    return start(Duration.ofSeconds(30));
  }

  RemoteImplementation start(Duration timeout) {
    return RemoteImplementation.start(command(), timeout);
  }

  /** Every child so far, and whatever else wrote its id to the file "pids". */
  List<Long> pids() throws IOException {
    return Files.readAllLines(folder.resolve("pids")).stream().map(Long::valueOf).toList();
  }

  void assertAllGone() throws IOException, InterruptedException {
    List<Long> pids = pids();
    for (int tries = 0; tries < 200 && pids.stream().anyMatch(ShellChild::running); tries++) {
      Thread.sleep(50);
    }
    assertThat(pids).isNotEmpty().noneMatch(ShellChild::running);
  }

  /** A dead process that nobody has reaped counts as alive in Java, but has no command. */
  static boolean running(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
  }
}
