package org.pymemtck.kit.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.text.TextFiles;

/** Finds feature files: the bundled ones, and a user's own. */
public final class FeatureSources {
  /** What a bundled feature's path is preceded by on the class path. */
  public static final String RESOURCE_ROOT = "org/pymemtck/";

  private static final String FOLDER = "features/";
  private static final String SUFFIX = ".feature";

  private FeatureSources() {}

  static List<FeatureSource> bundled() {
    ClassLoader loader = FeatureSources.class.getClassLoader();
    List<FeatureSource> sources = new ArrayList<>();
    try {
      for (String name : namesUnder(loader.getResource(RESOURCE_ROOT + FOLDER))) {
        try (InputStream in = loader.getResourceAsStream(RESOURCE_ROOT + FOLDER + name)) {
          String text = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
          sources.add(new FeatureSource(FOLDER + name, name.substring(0, name.indexOf('/')), text));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the bundled features cannot be read", e);
    }
    return sources;
  }

  private static List<String> namesUnder(URL folder) throws IOException, URISyntaxException {
    if (folder.openConnection() instanceof JarURLConnection jar) {
      String prefix = jar.getEntryName();
      return jar.getJarFile().stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith(prefix) && name.endsWith(SUFFIX))
          .map(name -> name.substring(prefix.length()))
          .sorted()
          .toList();
    }
    Path root = Path.of(folder.toURI());
    return filesUnder(root).stream()
        .map(file -> root.relativize(file).toString().replace('\\', '/'))
        .toList();
  }

  /** The feature files in a folder and below it, or the one file that is named. */
  static List<FeatureSource> usersOwn(Path place) {
    List<Path> files;
    try {
      files = filesUnder(place);
    } catch (IOException e) {
      throw new BadInputException("cannot read features from " + place + ": " + TextFiles.cause(e));
    }
    if (files.isEmpty()) {
      throw new BadInputException("there is no " + SUFFIX + " file in " + place);
    }
    return files.stream()
        .map(
            file ->
                new FeatureSource(
                    file.toString(),
                    Areas.CUSTOM,
                    TextFiles.read(file, "feature", TextFiles.HANDWRITTEN_MEBIBYTES)))
        .toList();
  }

  private static List<Path> filesUnder(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(FeatureSources::isFeature).sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Editors and archivers leave hidden files with the same suffix. */
  private static boolean isFeature(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(SUFFIX)
        && !name.startsWith(".")
        && Files.isRegularFile(file);
  }
}
