package org.pymemtck.remote.python;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.remote.CommandLine;
import org.pymemtck.remote.Launch;
import org.pymemtck.remote.Platform;
import org.pymemtck.remote.RemoteImplementation;

/** Starts a Python with the agent that ships in the jar. */
@API(status = INTERNAL)
public final class Pythons {
  /** Those that say where modules are, and the seed. Others, such as PYTHONMALLOC, spoil counts. */
  private static final Set<String> INHERITED_SETTINGS =
      Set.of("PYTHONHOME", "PYTHONPATH", "PYTHONUSERBASE", "PYTHONNOUSERSITE", "PYTHONHASHSEED");

  /** GraalPy takes over ten seconds to start on two cores. */
  private static final Duration LEAST_START_TIME = Duration.ofSeconds(30);

  private Pythons() {}

  /**
   * Starts the interpreter.
   *
   * @param commandLine a path, or a command with arguments
   */
  public static RemoteImplementation start(String commandLine, Duration timeout) {
    return RemoteImplementation.start(launch(commandLine), timeout);
  }

  /** The same in another working directory. Paths in the command still start from the kit's. */
  public static RemoteImplementation start(String commandLine, Duration timeout, Path directory) {
    List<String> words = CommandLine.split(commandLine).stream().map(Pythons::anchored).toList();
    ProcessBuilder command = new ProcessBuilder().directory(directory.toFile());
    command.environment().computeIfPresent("PYTHONPATH", (name, path) -> anchoredFolders(path));
    return RemoteImplementation.start(launch(commandLine, command, words), timeout);
  }

  /** How {@link #start} starts it. This unpacks the agent, which the launch's end removes. */
  public static Launch launch(String commandLine) {
    return launch(commandLine, new ProcessBuilder(), CommandLine.split(commandLine));
  }

  /** The same, with the text of a file whose functions perform operations in the agent's place. */
  public static Launch launch(String commandLine, String observers) {
    List<String> words = CommandLine.split(commandLine);
    Path folder = AgentFiles.unpack(Map.of(AgentFiles.OBSERVERS, observers));
    return launch(commandLine, new ProcessBuilder(), words, folder);
  }

  private static Launch launch(String name, ProcessBuilder command, List<String> words) {
    return launch(name, command, words, AgentFiles.unpack(Map.of()));
  }

  private static Launch launch(
      String name, ProcessBuilder command, List<String> words, Path folder) {
    command.command().addAll(words);
    command.command().add(folder.resolve(AgentFiles.SCRIPT).toString());
    Map<String, String> settings = command.environment();
    settings
        .keySet()
        .removeIf(key -> key.startsWith("PYTHON") && !INHERITED_SETTINGS.contains(key));
    // Some builds have the JIT on by default, and its executors are collectable objects.
    settings.put("PYTHON_JIT", "0");
    if (Platform.CURRENT == Platform.WINDOWS) {
      // C's standard error, on which the agent reads the free lists, may be buffered there.
      settings.put("PYTHONUNBUFFERED", "1");
    }
    Runnable cleanUp = () -> AgentFiles.delete(folder);
    return new Launch(name, command, LEAST_START_TIME, true, cleanUp);
  }

  private static String anchoredFolders(String path) {
    return Stream.of(path.split(File.pathSeparator, -1))
        .map(folder -> new File(folder).getAbsolutePath())
        .collect(joining(File.pathSeparator));
  }

  private static String anchored(String word) {
    File file = new File(word);
    boolean isPath = file.getParent() != null ? file.exists() : word.contains(".") && file.isFile();
    return isPath ? file.getAbsolutePath() : word;
  }
}
