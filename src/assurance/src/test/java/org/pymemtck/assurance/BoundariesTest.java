package org.pymemtck.assurance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;

class BoundariesTest {
  private static final JavaClasses PRODUCT = new ClassFileImporter().importPackages("org.pymemtck");

  @Test
  void theSpiDependsOnNothing() {
    classes()
        .that()
        .resideInAPackage("org.pymemtck.spi..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.pymemtck.spi..", "java..")
        .check(PRODUCT);
  }

  @Test
  void theReferenceSeesOnlyTheSpi() {
    classes()
        .that()
        .resideInAPackage("org.pymemtck.reference..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.pymemtck.reference..", "org.pymemtck.spi..", "java..")
        .check(PRODUCT);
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
}
