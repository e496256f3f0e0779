package org.pymemtck.kit.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.spec.FeatureSources;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.spec.ScenarioSpec;

/**
 * Where Cucumber finds the scenarios that are to run. It gets a user's features as copies in plain
 * UTF-8, so that it reads exactly the text that the kit has checked.
 */
final class Places implements AutoCloseable {
  private final Map<String, ScenarioSpec> scenarios = new HashMap<>();
  private final List<Path> copies = new ArrayList<>();
  private boolean anyBundled;

  Places(List<FeatureSpec> features, Set<String> idsToRun) {
    for (FeatureSpec feature : features) {
      List<ScenarioSpec> wanted =
          feature.scenarios().stream().filter(each -> idsToRun.contains(each.id())).toList();
      if (!wanted.isEmpty()) {
        String file = locate(feature);
        wanted.forEach(scenario -> scenarios.put(file + ":" + scenario.line(), scenario));
      }
    }
  }

  private String locate(FeatureSpec feature) {
    if (!feature.source().area().equals(Areas.CUSTOM)) {
      anyBundled = true;
      return FeatureSources.RESOURCE_ROOT + feature.source().path();
    }
    try {
      Path copy = Files.createTempFile("pymem-tck-", ".feature");
      copies.add(copy);
      Files.writeString(copy, feature.source().text());
      return copy.getFileName().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean anyBundled() {
    return anyBundled;
  }

  List<Path> copies() {
    return copies;
  }

  @Nullable ScenarioSpec at(URI file, int line) {
    String name =
        file.isOpaque() ? file.getSchemeSpecificPart() : Path.of(file).getFileName().toString();
    return scenarios.get(name + ":" + line);
  }

  boolean includes(TestDescriptor test) {
    TestSource source = test.getSource().orElse(null);
    if (source instanceof ClasspathResourceSource resource) {
      return includes(resource.getClasspathResourceName(), resource.getPosition().orElse(null));
    }
    return source instanceof FileSource file
        && includes(file.getFile().getName(), file.getPosition().orElse(null));
  }

  private boolean includes(String file, @Nullable FilePosition position) {
    return position != null && scenarios.containsKey(file + ":" + position.getLine());
  }

  @Override
  public void close() {
    copies.forEach(copy -> copy.toFile().delete());
  }
}
