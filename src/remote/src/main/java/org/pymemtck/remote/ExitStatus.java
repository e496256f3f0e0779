package org.pymemtck.remote;

import java.util.Map;

/** Puts an exit value into words. */
final class ExitStatus {
  /** The signals whose numbers are the same on Linux and macOS. */
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          1, "SIGHUP", 2, "SIGINT", 3, "SIGQUIT", 4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 8,
          "SIGFPE", 9, "SIGKILL", 11, "SIGSEGV", 15, "SIGTERM");

  private ExitStatus() {}

  /**
   * Java, like a shell, reports death by a signal as 128 more than its number. Windows has no
   * signals, and its codes for a crash are known in hexadecimal.
   */
  static String describe(int exitValue, Platform platform) {
    if (platform == Platform.WINDOWS) {
      return (exitValue < 0 ? "exit status 0x%08X" : "exit status %d").formatted(exitValue);
    }
    int signal = exitValue - 128;
    if (signal < 1 || signal > 31) {
      return "exit status " + exitValue;
    }
    String name = SIGNALS.containsKey(signal) ? ", " + SIGNALS.get(signal) : "";
    return "exit status " + exitValue + " (signal " + signal + name + ")";
  }
}
