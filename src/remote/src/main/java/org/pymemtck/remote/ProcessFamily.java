package org.pymemtck.remote;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A child and everything that it starts, to be ended together.
 *
 * <p>Java can only find descendants whose parents are still alive. So where there is {@code
 * setsid}, the child leads a process group, and a small shell waits to kill that group as soon as
 * its input ends. That also happens when the kit is killed outright and runs no shutdown hook.
 */
final class ProcessFamily {
  private static final String GUARD = "read _; kill -s KILL -- \"-$1\"";
  private static final Optional<File> SETSID = Programs.onPath("setsid", "/usr/bin:/bin");

  private final Process child;
  private final @Nullable Process guard;
  private final Set<String> pipes;
  private final Set<ProcessHandle> descendants = new HashSet<>();
  private boolean killed;

  private ProcessFamily(Process child, @Nullable Process guard, Set<String> pipes) {
    this.child = child;
    this.guard = guard;
    this.pipes = pipes;
  }

  /** Starts a command, in its folder and environment, with pipes on all three streams. */
  static ProcessFamily start(ProcessBuilder command) throws IOException {
    Programs.check(command);
    ProcessBuilder builder = inOwnGroup(command.command()).directory(command.directory());
    builder.environment().clear();
    builder.environment().putAll(command.environment());
    Process child = builder.start();
    Set<String> pipes = pipesOf(child.pid());
    // Whoever shares the kit's own streams is no descendant of the child.
    pipes.removeAll(pipesOf(ProcessHandle.current().pid()));
    try {
      return new ProcessFamily(child, SETSID.isPresent() ? guard(child) : null, pipes);
    } catch (IOException e) {
      child.destroyForcibly();
      throw e;
    }
  }

  private static Process guard(Process child) throws IOException {
    return inOwnGroup(
            List.of("/bin/sh", "-c", GUARD, "pymem-tck-guard", Long.toString(child.pid())))
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }

  private static ProcessBuilder inOwnGroup(List<String> command) {
    List<String> words = new ArrayList<>(command);
    if (SETSID.isPresent()) {
      words.add(0, SETSID.get().getPath());
    }
    return new ProcessBuilder(words);
  }

  Process child() {
    return child;
  }

  /** Notes the descendants of the moment, which can then be found after their parents die. */
  synchronized void noteDescendants() {
    if (child.isAlive()) {
      descendants.addAll(child.descendants().toList());
    }
  }

  /** Kills them all. What the child wrote before can still be read. */
  synchronized void kill() {
    if (killed) {
      return;
    }
    killed = true;
    noteDescendants();
    child.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    if (guard != null) {
      try {
        guard.getOutputStream().close();
      } catch (IOException e) {
        // The guard has gone already.
      }
      awaitExit(guard, 2000);
    }
    awaitExit(child, 2000);
  }

  /**
   * Kills the orphans that left the group but kept the child's pipes, on which the kit would
   * otherwise wait for ever. Needs Linux's {@code /proc}.
   */
  void killPipeHolders() {
    ProcessHandle.allProcesses()
        .filter(process -> !process.equals(ProcessHandle.current()))
        .filter(process -> pipesOf(process.pid()).stream().anyMatch(pipes::contains))
        .forEach(ProcessHandle::destroyForcibly);
  }

  private static Set<String> pipesOf(long pid) {
    Set<String> pipes = new HashSet<>();
    for (String descriptor : List.of("0", "1", "2")) {
      try {
        Path link = Path.of("/proc", Long.toString(pid), "fd", descriptor);
        String target = Files.readSymbolicLink(link).toString();
        if (target.startsWith("pipe:")) {
          pipes.add(target);
        }
      } catch (IOException | UnsupportedOperationException e) {
        // Closed, gone, another user's, or not Linux.
      }
    }
    return pipes;
  }

  static boolean awaitExit(Process process, long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return !process.isAlive();
    }
  }
}
