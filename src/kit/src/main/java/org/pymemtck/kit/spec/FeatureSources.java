package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.text.Folders;
import org.pymemtck.kit.text.TextFiles;

/** Finds feature files: the bundled ones, and a user's own. */
@API(status = INTERNAL)
public final class FeatureSources {
  /** What a bundled feature's path is preceded by on the class path. */
  public static final String RESOURCE_ROOT = "org/pymemtck/";

  private static final String FOLDER = "features/";
  private static final String SUFFIX = ".feature";

  private FeatureSources() {}

  static List<FeatureSource> bundled() {
    List<FeatureSource> sources = new ArrayList<>();
    Folders.bundled(RESOURCE_ROOT + FOLDER, SUFFIX)
        .forEach(
            (name, text) ->
                sources.add(
                    new FeatureSource(FOLDER + name, name.substring(0, name.indexOf('/')), text)));
    return sources;
  }

  /** The feature files in a folder and below it, or the one file that is named. */
  static List<FeatureSource> usersOwn(Path place) {
    return Folders.usersOwn(place, SUFFIX, "features").stream()
        .map(
            file ->
                new FeatureSource(
                    file.toString(),
                    Areas.CUSTOM,
                    TextFiles.read(file, "feature", TextFiles.HANDWRITTEN_MEBIBYTES)))
        .toList();
  }
}
