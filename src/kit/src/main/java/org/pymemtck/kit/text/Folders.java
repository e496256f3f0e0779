package org.pymemtck.kit.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apiguardian.api.API;

/** Finds the files of one kind in a folder: a bundled one, or a user's. */
@API(status = INTERNAL)
public final class Folders {
  private Folders() {}

  /** The texts in and below a folder of the class path, by their paths within it. */
  public static SortedMap<String, String> bundled(String folder, String suffix) {
    ClassLoader loader = Folders.class.getClassLoader();
    SortedMap<String, String> texts = new TreeMap<>();
    try {
      for (String name : namesUnder(requireNonNull(loader.getResource(folder), folder), suffix)) {
        try (InputStream in = loader.getResourceAsStream(folder + name)) {
          texts.put(name, new String(requireNonNull(in).readAllBytes(), UTF_8));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the bundled folder " + folder + " cannot be read", e);
    }
    return texts;
  }

  /**
   * The files in a folder and below it, or the one file that is named.
   *
   * @param what the files' contents, for messages
   */
  public static List<Path> usersOwn(Path place, String suffix, String what) {
    List<Path> files;
    try {
      files = filesUnder(place, suffix);
    } catch (IOException e) {
      throw new InputException(
          "cannot read " + what + " from " + place + ": " + TextFiles.cause(e));
    }
    if (files.isEmpty()) {
      throw new InputException("there is no " + suffix + " file in " + place);
    }
    return files;
  }

  private static List<String> namesUnder(URL folder, String suffix)
      throws IOException, URISyntaxException {
    if (folder.openConnection() instanceof JarURLConnection jar) {
      String prefix = jar.getEntryName();
      return jar.getJarFile().stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith(prefix) && name.endsWith(suffix))
          .map(name -> name.substring(prefix.length()))
          .toList();
    }
    Path root = Path.of(folder.toURI());
    return filesUnder(root, suffix).stream()
        .map(file -> root.relativize(file).toString().replace('\\', '/'))
        .toList();
  }

  private static List<Path> filesUnder(Path root, String suffix) throws IOException {
    try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(file -> isWanted(file, suffix)).sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Editors and archivers leave hidden files with the same suffix. */
  private static boolean isWanted(Path file, String suffix) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(suffix)
        && !name.startsWith(".")
        && Files.isRegularFile(file);
  }
}
