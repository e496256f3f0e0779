package org.pymemtck.assurance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;

class BoundariesTest {
  private static final String API_MARKS = "org.apiguardian.api..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.matches(Pattern.compile(".*(Test(\\$.*)?\\.class|/assurance/.*)")))
          .importPackages("org.pymemtck");

  @Test
  void theSpiDependsOnNothing() {
    classes()
        .that()
        .resideInAPackage("org.pymemtck.spi..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.pymemtck.spi..", "java..", API_MARKS)
        .check(PRODUCT);
  }

  @Test
  void theReferenceSeesOnlyTheSpi() {
    classes()
        .that()
        .resideInAPackage("org.pymemtck.reference..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.pymemtck.reference..", "org.pymemtck.spi..", "java..", API_MARKS)
        .check(PRODUCT);
  }

  @Test
  void eachLayerOfTheReferenceSeesOnlyThoseBelowIt() {
    List<String> topDown =
        Stream.of(
                ".picture",
                "",
                ".session",
                ".runtime",
                ".stack",
                ".objects",
                ".gc",
                ".memory",
                ".design")
            .map(layer -> "org.pymemtck.reference" + layer)
            .toList();
    classes()
        .that()
        .resideInAPackage("org.pymemtck.reference..")
        .should()
        .resideInAnyPackage(topDown.toArray(String[]::new))
        .check(PRODUCT);
    for (int layer = 1; layer < topDown.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(topDown.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(topDown.subList(0, layer).toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void theKitSeesNoImplementation() {
    noClasses()
        .that()
        .resideInAPackage("org.pymemtck.kit..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.pymemtck.reference..", "org.pymemtck.remote..", "org.pymemtck.cli..")
        .check(PRODUCT);
  }

  @Test
  void stepsCannotAskWhomTheyDrive() {
    noClasses()
        .that()
        .resideInAPackage("org.pymemtck.kit.steps..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Implementation.class, Descriptor.class)
        .check(PRODUCT);
  }

  @Test
  void expectedValuesCannotReachAChildProcess() {
    noClasses()
        .that()
        .resideInAPackage("org.pymemtck.remote..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.pymemtck.kit..")
        .check(PRODUCT);
  }

  /** A module that is not on the class path would pass every test here unseen. */
  @Test
  void everyModuleIsLookedAt() throws IOException {
    try (Stream<Path> modules = Files.list(Checkout.ROOT.resolve("src"))) {
      assertThat(modules.filter(module -> Files.isDirectory(module.resolve("src/main/java"))))
          .isNotEmpty()
          .allMatch(module -> PRODUCT.containPackage("org.pymemtck." + module.getFileName()));
    }
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("org.pymemtck.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
