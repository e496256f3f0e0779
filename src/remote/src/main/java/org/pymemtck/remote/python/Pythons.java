package org.pymemtck.remote.python;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pymemtck.remote.CommandLine;
import org.pymemtck.remote.RemoteImplementation;

/** Starts a Python with the agent that ships in the jar. */
public final class Pythons {
  /** Other settings, such as PYTHON_JIT and PYTHONMALLOC, would spoil what the agent counts. */
  private static final Set<String> INHERITED_SETTINGS = Set.of("PYTHONHOME", "PYTHONHASHSEED");

  /** GraalPy takes over ten seconds to start on two cores. */
  private static final Duration LEAST_START_TIME = Duration.ofSeconds(30);

  private Pythons() {}

  /**
   * Starts the interpreter.
   *
   * @param commandLine a path, or a command with arguments
   */
  public static RemoteImplementation start(String commandLine, Duration timeout) {
    List<String> words = new ArrayList<>(CommandLine.split(commandLine));
    Path folder = AgentFiles.unpack();
    words.add(folder.resolve("agent.py").toString());
    ProcessBuilder command = new ProcessBuilder(words);
    command
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("PYTHON") && !INHERITED_SETTINGS.contains(name));
    return RemoteImplementation.start(
        commandLine, command, timeout, LEAST_START_TIME, () -> AgentFiles.delete(folder));
  }
}
