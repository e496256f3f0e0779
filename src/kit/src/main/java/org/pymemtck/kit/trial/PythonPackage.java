package org.pymemtck.kit.trial;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.Folders;

/** Python modules of the kit's that it sends to an implementation, which then imports them. */
@API(status = INTERNAL)
public final class PythonPackage {
  /** What the holder rules run. */
  public static final PythonPackage TRIAL =
      new PythonPackage("pymem_trial", "org/pymemtck/kit/python/pymem_trial/");

  /** The imports come first: a Python that lacks them is not sent the rest. */
  private static final String PROBE = "import contextlib, gc, importlib.util, warnings, weakref";

  private static final String INSTALL =
      """
      def _install(package, sources):
          import importlib.util, sys

          class Importer:
              def find_spec(self, name, path=None, target=None):
                  if name.partition(".")[0] == package:
                      return importlib.util.spec_from_loader(name, self, is_package=name == package)

              def create_module(self, spec):
                  return None

              def exec_module(self, module):
                  name = module.__name__
                  source = sources[(name.partition(".")[2] or "__init__") + ".py"]
                  exec(compile(source, "<" + name + ">", "exec"), vars(module))

          sys.meta_path.append(Importer())
          __import__(package)
      _install(%s, {%s})
      """;

  private final String name;
  private final SortedMap<String, String> sources;

  /** The files of a folder on the class path, as a package of this name. */
  public PythonPackage(String name, String folder) {
    this.name = name;
    this.sources = Folders.bundled(folder, ".py");
  }

  /** Sends the package, unless the implementation has it from an earlier session. */
  public void install(Python python) {
    if (python.evaluate(isInstalled()).equals("False")) {
      send(python);
    }
  }

  /**
   * Evaluates an expression that needs the package, in one round trip once the package is there.
   *
   * @param evaluator gives an expression's text
   */
  void perform(String expression, UnaryOperator<String> evaluator, Python python) {
    String guarded = isInstalled() + " and bool([" + expression + "])";
    if (evaluator.apply(guarded).equals("False")) {
      send(python);
      String unused = evaluator.apply(guarded);
    }
  }

  private String isInstalled() {
    return Python.literal(name) + " in __import__('sys').modules";
  }

  private void send(Python python) {
    python.run(PROBE);
    python.run(
        INSTALL.formatted(
            Python.literal(name),
            sources.entrySet().stream().map(PythonPackage::entry).collect(Collectors.joining())));
  }

  String source(String file) {
    return requireNonNull(sources.get(file), file);
  }

  private static String entry(Map.Entry<String, String> file) {
    return Python.literal(file.getKey()) + ": " + Python.literal(file.getValue()) + ", ";
  }
}
