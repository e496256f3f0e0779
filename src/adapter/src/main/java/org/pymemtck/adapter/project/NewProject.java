package org.pymemtck.adapter.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.adapter.contract.Needs;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.TextFiles;

/**
 * An adapter that has just been written.
 *
 * @param files the first is the one for its author to fill in
 * @param option the option of the kit that takes what {@code make} builds
 * @param product what {@code make} builds
 */
@API(status = INTERNAL)
public record NewProject(List<Path> files, String option, Path product) {
  /** Writes a project in "c" or "java". It writes nothing if a file of it is there already. */
  public static NewProject write(String language, Path folder) {
    return switch (language.toLowerCase(Locale.ROOT)) {
      case "c" -> {
        Map<String, byte[]> files = encoded(new CProject(Needs.ofTheInvariants()).files());
        yield new NewProject(writeAll(files, folder), "--exec", folder.resolve("adapter"));
      }
      case "java" -> {
        Map<String, byte[]> files = encoded(new JavaProject(Needs.ofTheInvariants()).files());
        files.put("lib/pymem-tck-spi.jar", JavaProject.classesOfTheSpi());
        files.put("lib/pymem-tck-spi-sources.zip", JavaProject.sourcesOfTheSpi());
        yield new NewProject(writeAll(files, folder), "--classpath", folder.resolve("adapter.jar"));
      }
      default ->
          throw new InputException(
              "a new adapter is in c or java, and not in \"%s\". C++, Rust and Zig can use the header of c."
                  .formatted(language));
    };
  }

  private static Map<String, byte[]> encoded(Map<String, String> texts) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return files;
  }

  private static List<Path> writeAll(Map<String, byte[]> files, Path folder) {
    List<Path> paths = files.keySet().stream().map(folder::resolve).toList();
    for (Path path : paths) {
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            path + " exists already, so nothing was written. Name another folder.");
      }
    }
    files.forEach((name, bytes) -> TextFiles.write(folder.resolve(name), bytes));
    return paths;
  }
}
