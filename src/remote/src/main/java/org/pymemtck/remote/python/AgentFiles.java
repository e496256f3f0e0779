package org.pymemtck.remote.python;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pymemtck.spi.UnavailableException;

/** The agent's files, copied out of the jar into a folder of one run's own. */
final class AgentFiles {
  static final List<String> NAMES =
      Stream.concat(
              Stream.of("agent.py", "probe/assert.h", "probe/probe.c"),
              Stream.of(
                      "__init__",
                      "collector",
                      "containers",
                      "counts",
                      "frames",
                      "freelists",
                      "interpreters",
                      "lifetime",
                      "probe_build",
                      "rawmemory",
                      "registry",
                      "scalars",
                      "server",
                      "session",
                      "slots",
                      "source",
                      "spares",
                      "stackrefs",
                      "wire",
                      "wrappers")
                  .map(module -> "pymem_agent/" + module + ".py"))
          .toList();

  private AgentFiles() {}

  static Path unpack() {
    try {
      Path folder = Files.createTempDirectory("pymem-tck-agent-");
      for (String name : NAMES) {
        try (InputStream in =
            AgentFiles.class.getResourceAsStream("/org/pymemtck/remote/agent/" + name)) {
          Files.createDirectories(folder.resolve(name).resolveSibling(""));
          Files.copy(requireNonNull(in, name), folder.resolve(name));
        }
      }
      return folder;
    } catch (IOException e) {
      throw new UnavailableException(
          "cannot unpack the Python agent into " + System.getProperty("java.io.tmpdir") + ": " + e);
    }
  }

  static void delete(Path folder) {
    try (Stream<Path> tree = Files.walk(folder)) {
      tree.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // What is left lies in the temporary folder, and does no harm.
    }
  }
}
