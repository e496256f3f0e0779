package org.pymemtck.kit.trial;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.Folders;

/** Python modules of the kit's that it sends to an implementation, which then imports them. */
@API(status = INTERNAL)
public final class PythonPackage {
  /** What the holder rules run. */
  public static final PythonPackage TRIAL =
      new PythonPackage("pymem_trial", "org/pymemtck/kit/python/pymem_trial/");

  /** What runs a user's pytest tests. It needs the other too. */
  static final PythonPackage SUITE =
      new PythonPackage("pymem_suite", "org/pymemtck/kit/python/pymem_suite/");

  /** The imports come first: a Python that lacks them is not sent the rest. */
  private static final String PROBE = "import contextlib, gc, importlib.util, warnings, weakref";

  private final String name;
  private final SortedMap<String, String> sources;

  /** The files of a folder on the class path, as a package of this name. */
  public PythonPackage(String name, String folder) {
    this.name = name;
    this.sources = Folders.bundled(folder, ".py");
  }

  /** Sends the package, unless the implementation has it from an earlier session. */
  public void install(Python python) {
    if (python.evaluate(Python.literal(name) + " in __import__('sys').modules").equals("True")) {
      return;
    }
    python.run(PROBE);
    String call =
        "install(%s, {%s})"
            .formatted(
                Python.literal(name),
                sources.entrySet().stream()
                    .map(PythonPackage::entry)
                    .collect(Collectors.joining()));
    // In globals of its own, since the session's are emptied when it closes.
    python.run("exec(" + Python.literal(TRIAL.source("installer.py") + call) + ", {})");
  }

  String name() {
    return name;
  }

  String source(String file) {
    return requireNonNull(sources.get(file), file);
  }

  private static String entry(Map.Entry<String, String> file) {
    return Python.literal(file.getKey()) + ": " + Python.literal(file.getValue()) + ", ";
  }
}
