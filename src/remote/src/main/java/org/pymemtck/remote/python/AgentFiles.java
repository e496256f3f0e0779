package org.pymemtck.remote.python;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pymemtck.spi.UnavailableException;

/** The agent's files, copied out of the jar into a folder of one run's own. */
final class AgentFiles {
  private static final String HOME = "org/pymemtck/remote/agent/";
  static final String SCRIPT = "agent.py";
  static final String OBSERVERS = "pymem_observers.py";

  private AgentFiles() {}

  /** Some files, by name, get another text than the jar has. */
  static Path unpack(Map<String, String> replaced) {
    try {
      Path folder = Files.createTempDirectory("pymem-tck-agent-");
      for (String name : names()) {
        try (InputStream in = AgentFiles.class.getResourceAsStream("/" + HOME + name)) {
          Files.createDirectories(folder.resolve(name).resolveSibling(""));
          Files.copy(requireNonNull(in, name), folder.resolve(name));
        }
      }
      for (Map.Entry<String, String> file : replaced.entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
      return folder;
    } catch (IOException | URISyntaxException e) {
      throw new UnavailableException(
          "cannot unpack the Python agent into " + System.getProperty("java.io.tmpdir") + ": " + e);
    }
  }

  private static List<String> names() throws IOException, URISyntaxException {
    URL script = requireNonNull(AgentFiles.class.getResource("/" + HOME + SCRIPT));
    if (script.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarFile().stream()
          .filter(entry -> entry.getName().startsWith(HOME) && !entry.isDirectory())
          .map(entry -> entry.getName().substring(HOME.length()))
          .toList();
    }
    Path home = Path.of(script.toURI()).resolveSibling("");
    try (Stream<Path> tree = Files.walk(home)) {
      return tree.filter(Files::isRegularFile)
          .map(file -> home.relativize(file).toString())
          .toList();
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
