package org.pymemtck.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.kit.text.TextFiles;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.remote.Launch;
import org.pymemtck.remote.Relay;
import org.pymemtck.remote.RemoteImplementation;
import org.pymemtck.remote.Wiretap;
import org.pymemtck.remote.jvm.JvmImplementations;
import org.pymemtck.remote.python.Pythons;
import org.pymemtck.spi.Implementation;
import picocli.CommandLine.Option;

/** The options that name an implementation, which several commands share. */
final class Target {
  private static final String REFERENCE = "reference";
  private static final double LONGEST_TIMEOUT = 86_400;

  @Option(
      names = "--python",
      paramLabel = "COMMAND",
      description = "A Python: a path, or a command with arguments.")
  private @Nullable String python;

  @Option(
      names = "--observers",
      paramLabel = "FILE.py",
      description = "With --python: functions, named after operations, that the agent is to use.")
  private @Nullable Path observers;

  @Option(
      names = "--exec",
      paramLabel = "COMMAND",
      description = "A program that speaks the protocol.")
  private @Nullable String exec;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Jars and folders with a JVM implementation of the SPI.")
  private @Nullable String classpath;

  @Option(
      names = "--impl",
      paramLabel = "ID",
      description = "reference (the default), reference:PRESET, or an id on the --classpath.")
  private @Nullable String id;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one operation may take (default: 10).")
  private @Nullable Double timeout;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write every request and reply to this file.")
  private @Nullable Path trace;

  private @Nullable TraceFile traceFile;

  /** Starts the implementation. Any but the reference runs in a child process. */
  Implementation start() {
    checkOptions();
    if (isInAChild()) {
      return startChild();
    }
    return trace == null ? reference() : Relay.tapped(reference(), tap());
  }

  /** Starts an implementation that is not the reference. */
  RemoteImplementation startChild() {
    checkOptions();
    if (!isInAChild()) {
      throw new InputException("name an adapter with --exec, --classpath or --python");
    }
    // First, since a launch may leave files that only starting it removes.
    Wiretap tap = tap();
    return RemoteImplementation.start(launch(), timeout(), tap);
  }

  private void checkOptions() {
    if (Stream.of(python, exec, classpath == null ? id : classpath).filter(Objects::nonNull).count()
        > 1) {
      throw new InputException("name one implementation: --python, --exec, --classpath or --impl");
    }
    if (observers != null && python == null) {
      throw new InputException("--observers needs --python");
    }
    if (timeout != null && !(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
      throw new InputException(
          "--timeout takes a number of seconds above 0 and up to 86400, not " + timeout);
    }
  }

  private boolean isInAChild() {
    return python != null || !isTheKitsOwn();
  }

  private Launch launch() {
    if (python != null) {
      return observers == null
          ? Pythons.launch(python)
          : Pythons.launch(
              python, TextFiles.read(observers, "observers file", TextFiles.HANDWRITTEN_MEBIBYTES));
    }
    return exec != null
        ? Launch.of(exec)
        : JvmImplementations.launch(requireNonNull(classpath), id);
  }

  /** Every job writes to the one file. */
  private synchronized Wiretap tap() {
    if (trace != null && traceFile == null) {
      traceFile = new TraceFile(trace);
    }
    return traceFile == null ? Wiretap.NONE : traceFile.tap();
  }

  private Implementation reference() {
    if (id == null || id.equals(REFERENCE)) {
      return new ReferenceImplementation();
    }
    if (!bundledIds().contains(id)) {
      throw new InputException(
          "unknown implementation \"%s\".%s One of your own needs --classpath."
              .formatted(id, Spelling.suggest(id, bundledIds())));
    }
    return ReferenceImplementation.preset(id.substring(REFERENCE.length() + 1));
  }

  static List<String> bundledIds() {
    return Stream.concat(
            Stream.of(REFERENCE),
            ReferenceImplementation.presets().stream().map(preset -> REFERENCE + ":" + preset))
        .toList();
  }

  /** Whether it is the reference, or a Python that the kit's agent drives. */
  boolean isTheKitsOwn() {
    return exec == null && classpath == null;
  }

  /** These options as they were given, for a command that the user can paste. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    ShellWords.addOption(words, "--python", python);
    ShellWords.addOption(words, "--observers", observers);
    ShellWords.addOption(words, "--exec", exec);
    ShellWords.addOption(words, "--classpath", classpath);
    ShellWords.addOption(words, "--impl", id);
    ShellWords.addOption(words, "--timeout", timeout);
    return words;
  }

  private Duration timeout() {
    if (timeout == null) {
      return Duration.ofSeconds(10);
    }
    return Duration.ofMillis((long) Math.ceil(timeout * 1000));
  }
}
