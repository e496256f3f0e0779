package org.pymemtck.kit.trial;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.PythonFile;

/** Writes a fault as plain Python, which prints BUG and exits with 1, or crashes. */
final class Script {
  private static final PythonFile AIDS = new PythonFile(PythonPackage.TRIAL.source("aids.py"));

  private static final List<String> MODULES =
      List.of("contextlib", "copy", "gc", "itertools", "pickle", "sys", "threading", "weakref");

  private static final String FREED =
      """
      for _ in range(4):
          gc.collect()
      alive = any(watch() is not None for watch in watches)
      if alive or any(type(each) is Marked for each in gc.get_objects()):
          sys.exit("BUG: the object is still alive")
      print("OK")
      """;

  private final Holder holder;
  private final String marker;
  private final String varied;

  Script(Holder holder, String marker, String varied) {
    this.holder = holder;
    this.marker = marker;
    this.varied = varied;
  }

  String afterCycle() {
    return around(
        "A cycle through the holder should be collected.",
        """
        x = new_marked()
        x.holder = HOLDER(x)
        gc.collect()
        del x
        """
            + FREED);
  }

  String afterRelease() {
    return around(
        "The object should be freed once its holder is gone.", "HOLDER(new_marked())\n" + FREED);
  }

  String afterRepeating(String reading, String type) {
    return around(
        "Making and releasing the holder should leave nothing behind.",
        """
        x = new_marked()
        held = HOLDER(x)
        kind = %s
        spare_references = [x, kind, None] * 10000


        def reading_after(times):
            for _ in range(times):
                HOLDER(x)
            watches.clear()
            sys._clear_type_cache()
            gc.collect()
            return %s


        before = reading_after(600)
        moved = reading_after(500) - before
        if abs(moved) >= 250:
            sys.exit(f"BUG: %s moved by {moved} in 500 rounds")
        print("OK")
        """
            .formatted(
                reading.contains("kind")
                    ? "class_named(" + Python.literal(type) + ")"
                    : "type(held)",
                reading,
                reading));
  }

  String afterNest(int depth) {
    return around(
        "A deep nest should be released without a crash.",
        """
        gc.disable()
        nest = new_marked()
        for _ in range(%d):
            nest = HOLDER(nest)
        print("built", flush=True)
        del nest
        gc.collect()
        print("OK")
        """
            .formatted(depth));
  }

  String afterCollections(boolean inACycle, boolean holderIsGarbage) {
    return around(
        "An object that is in use should come through every collection.",
        """
        def main():
            x = new_marked()
            held = [HOLDER(x)]
        %s    %s
            for generation in range(3):
                gc.collect(generation)
            if watches[0]() is None:
                sys.exit("BUG: the collector cleared an object that is in use")
            print("OK")


        main()
        """
            .formatted(
                inACycle ? "    x.holder = held[0]\n" : "",
                holderIsGarbage ? "held.append(held)\n    del held" : "del x"));
  }

  private String around(String claim, String test) {
    String own = marker + "\n\n" + (varied.isEmpty() ? "" : varied + "\n\n");
    String main = test.replace("HOLDER", varied.isEmpty() ? holder.name() : "varied");
    String aids = withoutAnnotations(AIDS.neededBy(own + main));
    String holders = spaced(holder.source());
    String everything = aids + own + main;
    String imports =
        MODULES.stream()
            .filter(name -> Pattern.compile("\\b" + name + "\\.").matcher(everything).find())
            .filter(name -> !holders.contains("import " + name + "\n"))
            .map(name -> "import " + name + "\n")
            .collect(Collectors.joining());
    String folders = HolderTrial.importFolders(holder);
    String future =
        holders
            .lines()
            .filter(Script::isFuture)
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    return "# %s\n%s%s%s%s\n\n\n%s\n\n\n%s%s"
        .formatted(
            claim,
            future,
            imports,
            folders.isEmpty() ? "" : "__import__('sys').path[:0] = [" + folders + "]\n",
            holders.substring(future.length()).strip(),
            spaced(aids).strip(),
            own,
            main);
  }

  private static boolean isFuture(String line) {
    return line.startsWith("from __future__");
  }

  /** The kit's own imports and type annotations would only lengthen a report. */
  private static String withoutAnnotations(String source) {
    return source
        .replaceAll(
            "(?m)^(import \\w+|TYPE_CHECKING = False|if TYPE_CHECKING:|    from typing .*)$", "")
        .replaceAll(" -> (\"[^\"]*\"|\\w+):", ":")
        .replaceAll("(?<=\\w): (\"[^\"]*\"|object|str|int|bool)(?=[,)]| =)", "");
  }

  /** The blank lines that kept statements on their own line numbers go. */
  private static String spaced(String source) {
    return source
        .stripLeading()
        .replaceAll("\n{4,}", "\n\n\n")
        .replaceAll("\n+(?=(import|from) )", "\n");
  }
}
