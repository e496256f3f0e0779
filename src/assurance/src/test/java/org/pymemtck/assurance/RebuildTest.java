package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When ./tck builds the jar again. Maven and Java are stood in for by scripts. */
class RebuildTest {
  private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));
  private static final String BUILDING = "Building the kit";
  private static final String FEATURE = "features/area/some.feature";

  @TempDir Path root;

  @BeforeEach
  void makeABuiltCheckout() throws IOException {
    Files.copy(Checkout.ROOT.resolve("tck"), root.resolve("tck"));
    for (String program : new String[] {"bin/java", "bin/mvn"}) {
      assertThat(write(program).toFile().setExecutable(true)).isTrue();
    }
    write("pom.xml");
    write(FEATURE);
    write("reference-impl/pom.xml");
    write("src/cli/target/pymem-tck.jar");
  }

  private Path write(String file) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    return Files.writeString(root.resolve(file), "#!/bin/sh\n");
  }

  private void ageEverything() throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path path : tree.toList()) {
        Files.setLastModifiedTime(path, LONG_AGO);
      }
    }
  }

  private String printedAfterChanging(String file) throws IOException {
    write(file);
    ageEverything();
    write(file);
    return launch();
  }

  private String launch() throws IOException {
    return Outcome.of(tck("--version")).expect(0).printed();
  }

  private ProcessBuilder tck(String... arguments) {
    ProcessBuilder tck = Outcome.command("bash", root.resolve("tck"));
    tck.command().addAll(List.of(arguments));
    tck.environment().remove("JAVA_HOME");
    tck.environment().put("PATH", root.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    return tck;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pom.xml",
        FEATURE,
        "reference-impl/src/main/java/A.java",
        "src/spi/pom.xml",
        "src/kit/src/main/resources/a.profile",
        "src/remote/src/main/python/agent.py",
        "src/search/src/main/java/A.java",
        "src/report/src/main/java/A.java",
        "src/cli/src/main/java/A.java",
        "src/a-later-module/src/main/java/A.java"
      })
  void aChangeToAnyPartOfTheJarBuildsItOnce(String file) throws IOException {
    assertThat(printedAfterChanging(file)).contains(BUILDING);
    assertThat(launch()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "src/kit/src/test/java/A.java",
        "src/bench/pom.xml",
        "src/kit/target/a"
      })
  void aChangeToAnythingElseDoesNot(String file) throws IOException {
    assertThat(printedAfterChanging(file)).isEmpty();
  }

  @Test
  void aDeletedFeatureLeavesTheJar() throws IOException {
    Path mavensCopy = write("src/kit/target/classes/org/pymemtck/" + FEATURE);
    ageEverything();
    Files.delete(root.resolve(FEATURE));

    assertThat(launch()).contains(BUILDING);
    assertThat(mavensCopy).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin/java", "bin/mvn"})
  void aKitThatCannotBeBuiltOrStartedExits2AndLeavesNoReport(String broken) throws IOException {
    Path out = root.resolve("my reports");
    Outcome.run(out, "--rule=INT-2").expect(0);
    Path usersOwn = Files.writeString(out.resolve("badge.svg"), "not the kit's");
    ageEverything();
    write("pom.xml");
    Files.writeString(root.resolve(broken), "#!/bin/sh\necho the cause\nexit 1\n");

    Outcome.of(tck("run", "--out", out.toString())).expect(2, "the cause");

    assertThat(out.toFile().list((folder, name) -> !name.startsWith(".")))
        .containsExactly(usersOwn.getFileName().toString());
  }

  @Test
  void filesThatPythonLeavesBesideTheAgentDoNotBuildIt() throws IOException {
    write("src/remote/src/main/python/agent.py");
    ageEverything();
    launch();
    write("src/remote/src/main/python/__pycache__/agent.pyc");
    Files.delete(write("src/remote/src/main/python/scratch"));
    assertThat(launch()).isEmpty();

    Files.delete(root.resolve(FEATURE));
    assertThat(launch()).contains(BUILDING);
  }

  @Test
  void aRunKeepsItsJarThroughLaterBuildsAndThenLetsItGo() throws IOException {
    Path jar = root.resolve("src/cli/target/pymem-tck.jar");
    Files.writeString(root.resolve("bin/mvn"), "#!/bin/sh\necho later >'%s'\n".formatted(jar));
    Files.writeString(
        root.resolve("bin/java"),
        """
        #!/bin/sh
        while [ $# != 0 ] && [ "$1" != -jar ]; do shift; done
        if [ "$3" = wait ]; then echo started; read line; cat "$2"; fi
        """);
    Files.writeString(jar, "first");
    Process run = tck("wait").start();
    assertThat(run.getInputStream().readNBytes("started".length())).asString().isEqualTo("started");

    for (int build = 0; build < 3; build++) {
      write("pom.xml");
      assertThat(launch()).contains(BUILDING);
    }
    run.getOutputStream().close();
    Outcome.of(run).expect(0, "first");

    write("pom.xml");
    launch();
    assertThat(jar.resolveSibling("copies").toFile().list((in, name) -> name.startsWith("build")))
        .hasSize(2);
  }

  @Test
  void twoStartedTogetherInAFreshCloneBuildOnceAndBothRun() throws IOException {
    Path jar = root.resolve("src/cli/target/pymem-tck.jar");
    Files.delete(jar);
    Files.delete(jar.getParent());
    Files.writeString(
        root.resolve("bin/mvn"),
        "#!/bin/sh\necho half >'%1$s'\nsleep 1\necho whole >'%1$s'\n".formatted(jar));
    Files.writeString(root.resolve("bin/java"), "#!/bin/sh\ncat '%s'\n".formatted(jar));

    Process first = tck("--version").start();
    Process second = tck("--version").start();

    assertThat(List.of(Outcome.of(first), Outcome.of(second)))
        .map(each -> each.expect(0, "whole").printed())
        .filteredOn(printed -> printed.contains(BUILDING))
        .hasSize(1);
  }
}
