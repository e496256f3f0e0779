package org.pymemtck.remote.jvm;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.remote.Launch;
import org.pymemtck.remote.RemoteImplementation;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.UnavailableException;

/** Runs an implementation of the SPI in a JVM of its own, where it can do the kit no harm. */
@API(status = STABLE)
public final class JvmImplementations {
  private JvmImplementations() {}

  /**
   * Starts the implementation with this id, or the only one on the class path if the id is null.
   *
   * @throws UnavailableException if there is none, or it does not load
   */
  public static RemoteImplementation start(
      String classpath, @Nullable String id, Duration timeout) {
    return RemoteImplementation.start(launch(classpath, id), timeout);
  }

  /** How {@link #start} starts it. */
  @API(status = INTERNAL)
  public static Launch launch(String classpath, @Nullable String id) {
    return host(JvmHost.SERVE, id == null ? "" : id, classpath);
  }

  /** The ids of the implementations on a class path. */
  public static List<String> ids(String classpath, Duration timeout) {
    try (Implementation listing =
        RemoteImplementation.start(host(JvmHost.LIST, "", classpath), timeout)) {
      return listing.describe().name().lines().toList();
    }
  }

  private static Launch host(String task, String id, String classpath) {
    List<String> ours =
        Stream.of(JvmHost.class, Implementation.class, JsonFactory.class)
            .map(ClassPaths::homeOf)
            .distinct()
            .toList();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The JVM's own warnings go to standard output by default, where they would pass for replies.
    command.addAll(List.of("-XX:+DisplayVMOutputToStderr", "-Xlog:disable"));
    command.add("-Xlog:all=warning:stderr");
    // A JVM that is killed would leave its counters file behind.
    command.add("-XX:-UsePerfData");
    command.addAll(List.of("-cp", String.join(File.pathSeparator, ours)));
    command.addAll(List.of(JvmHost.class.getName(), task, id));
    command.addAll(ClassPaths.entries(classpath));
    return new Launch("the implementation in " + classpath, new ProcessBuilder(command), () -> {});
  }
}
