package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each public type says whether users may rely on it. A nested type shares its outer one's mark.
 */
class ApiMarksTest {
  private static final Pattern PUBLIC_TYPE = Pattern.compile("(?m)^public ");
  private static final Pattern MARK = Pattern.compile("(?m)^@API\\(");

  /** By the sources, since the modules on this test's class path are not all of them. */
  @Test
  void everyPublicTypeIsMarked() throws IOException {
    List<Path> publicTypes = new ArrayList<>();
    for (String folder : List.of("src", "reference-impl")) {
      try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve(folder))) {
        files
            .filter(file -> file.toString().matches(".*/src/main/java/.*\\.java"))
            .filter(file -> PUBLIC_TYPE.matcher(Checkout.read(file)).find())
            .forEach(publicTypes::add);
      }
    }
    assertThat(publicTypes)
        .isNotEmpty()
        .filteredOn(file -> !MARK.matcher(Checkout.read(file)).find())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"release", "release-edition-2"})
  void whatAReleasePromisedIsStable(String folder) throws IOException, ClassNotFoundException {
    Path released =
        Checkout.ROOT.resolve("src/assurance/src/test/resources/" + folder + "/api.jar");
    try (JarFile jar = new JarFile(released.toFile())) {
      for (JavaClass type : new ClassFileImporter().importJar(jar)) {
        if (type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC)) {
          assertThat(Class.forName(type.getName()).getAnnotation(API.class))
              .as(type.getName())
              .returns(API.Status.STABLE, API::status);
        }
      }
    }
  }
}
