package org.pymemtck.remote;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Duration;
import java.util.List;
import org.apiguardian.api.API;

/**
 * How to start the children of one implementation.
 *
 * @param name stands for the program in "cannot start ..."
 * @param command gives the words, folder and environment of each child; redirections are ignored
 * @param leastStartTime starting may take this long even where an operation may not
 * @param runsAgent whether this is a Python with the kit's agent, which marks its replies so that
 *     other output can be passed over
 * @param cleanUp runs once, after the last child: at close, on a failed start or at JVM shutdown
 */
@API(status = INTERNAL)
public record Launch(
    String name,
    ProcessBuilder command,
    Duration leastStartTime,
    boolean runsAgent,
    Runnable cleanUp) {
  static final Duration LEAST_START_TIME = Duration.ofSeconds(10);

  /** The adapter that a command line names, split as {@link CommandLine#split} does. */
  public static Launch of(String commandLine) {
    List<String> words = CommandLine.split(commandLine);
    return new Launch(words.get(0), new ProcessBuilder(words), () -> {});
  }

  /** An adapter that writes nothing but replies to its standard output. */
  public Launch(String name, ProcessBuilder command, Runnable cleanUp) {
    this(name, command, LEAST_START_TIME, false, cleanUp);
  }
}
