package org.pymemtck.remote.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pymemtck.remote.ImplementationException;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Layout;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnavailableException;
import org.pymemtck.spi.UnsupportedException;

/** A real jar, compiled here because it holds a Jackson of its own. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JvmImplementationsTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final String SOURCE =
      """
      import org.pymemtck.spi.*;

      public class Unruly implements Implementation {
        public static class Second extends Unruly { public String id() { return "second"; } }
        public static class Stillborn extends Unruly { static { Integer.parseInt("boom"); } }
        public static class Quitter extends Unruly { { System.exit(6); } }

        public Descriptor describe() {
          System.out.println("a banner");
          return new Descriptor("unruly", com.fasterxml.jackson.core.JsonFactory.own(), id());
        }
        public String id() { return "first"; }
        public Session open(Mode mode) { return new Slots(); }

        static class Slots implements Session, Layout {
          public int wordSize() { return 8; }
          public long[] words(int slot) { return words(slot); }
          public int prefixSize(int what) {
            System.out.println("last words");
            try {
              switch (what) {
                case 0: while (true) { Thread.onSpinWait(); }
                case 1: System.exit(3); return 0;
                case 2: return words(0).length;
                case 3: throw new OutOfMemoryError("arena");
                case 4: throw new IllegalStateException("bad ring");
                case 5: throw new RefusedException("no");
                case 6: return System.in.read();
                default:
                  Thread.currentThread().getContextClassLoader()
                      .loadClass("com.fasterxml.jackson.core.JsonParser");
                  return 1;
              }
            } catch (java.io.IOException | ClassNotFoundException e) { return 0; }
          }
        }
      }
      """;

  @TempDir static Path folder;
  private static Path classes;
  private static String jar;
  private static Implementation shared;

  @BeforeAll
  static void buildTheJar() throws Exception {
    classes = folder.resolve("classes");
    Path source = Files.writeString(folder.resolve("Unruly.java"), SOURCE);
    Path jackson =
        Files.writeString(
            folder.resolve("JsonFactory.java"),
            "package com.fasterxml.jackson.core;"
                + " public class JsonFactory { public static String own() { return \"0.1\"; } }");
    String spi = ClassPaths.homeOf(Implementation.class);
    run("javac", "-proc:none", "-cp", spi, "-d", "" + classes, "" + source, "" + jackson);
    Path services = offering("Unruly");
    jar = Files.createDirectory(folder.resolve("my lib")).resolve("unruly.jar").toString();

    run("jar", "cf", jar, "-C", "" + classes, ".", "-C", "" + services, ".");
    // The class path has a copy of the SPI too, as a fat jar would.
    shared = JvmImplementations.start(jar + File.pathSeparator + spi, null, TIMEOUT);
  }

  @AfterAll
  static void stop() {
    shared.close();
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static Path offering(String... names) throws Exception {
    Path root = Files.createTempDirectory(folder, "services");
    Path services = Files.createDirectories(root.resolve("META-INF/services"));
    Files.writeString(services.resolve(Implementation.class.getName()), String.join("\n", names));
    return root;
  }

  @Test
  void itKeepsItsOwnLibrariesAndSeesNoneOfOurs() {
    assertThat(shared.describe().version()).isEqualTo("0.1");
    assertThat(ask(shared, 7)).isZero();
  }

  @Test
  void itsStandardStreamsAreNotTheProtocols() {
    assertThat(ask(shared, 6)).isEqualTo(-1);
  }

  @Test
  void exceptionsKeepTheirMeaning() {
    assertThatThrownBy(() -> ask(shared, 5)).isInstanceOf(RefusedException.class).hasMessage("no");
    assertThatThrownBy(() -> ask(shared, 4))
        .isInstanceOf(ImplementationException.class)
        .hasMessageContainingAll("IllegalStateException: bad ring", "prefixSize(Unruly.java:");
    try (Session session = shared.open(Mode.DEFAULT)) {
      assertThatThrownBy(() -> session.capability(Scalars.class).codePoint(0))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("does not offer Scalars");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, exit status 3", "2, StackOverflowError", "3, OutOfMemoryError: arena"})
  void exitsAndErrorsCostOneSession(int what, String cause) {
    assertThatThrownBy(() -> ask(shared, what))
        .isInstanceOf(ImplementationException.class)
        .hasMessageContainingAll(cause, "\"op\":\"prefixSize\"", "last words");
    assertThat(ask(shared, 6)).isEqualTo(-1);
  }

  @Test
  void aLoopCostsOneSession() {
    String wildcard = folder.resolve("my lib") + File.separator + "*";
    try (Implementation looping = JvmImplementations.start(wildcard, null, Duration.ofSeconds(2))) {
      assertThatThrownBy(() -> ask(looping, 0)).hasMessageContaining("gave no answer within 2 s");
      assertThat(ask(looping, 6)).isEqualTo(-1);
    }
  }

  @Test
  void oneOfSeveralIsChosenById() throws Exception {
    String both = classes + File.pathSeparator + offering("Unruly", "Unruly$Second");
    assertThat(JvmImplementations.ids(both, TIMEOUT)).containsExactly("first", "second");
    try (Implementation second = JvmImplementations.start(both, "second", TIMEOUT)) {
      assertThat(second.describe().build()).isEqualTo("second");
    }
    assertUnavailable(both, "several implementations; choose with --impl from first, second");
    assertThatThrownBy(() -> JvmImplementations.start(jar, "third", TIMEOUT))
        .hasMessageContaining("no implementation named third; choose with --impl from first");
  }

  @ParameterizedTest
  @CsvSource({
    "'', META-INF/services/org.pymemtck.spi.Implementation",
    "Missing, Missing not found",
    "Unruly$Stillborn, boom",
    "Unruly$Quitter, exit status 6"
  })
  void oneThatDoesNotLoadSaysWhy(String name, String cause) throws Exception {
    assertUnavailable(classes + File.pathSeparator + offering(name), cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing.jar", "Unruly.java", "missing/*"})
  void aBadEntryIsNamed(String entry) {
    String path = folder + File.separator + entry;
    assertUnavailable(jar + File.pathSeparator + path, path.replace("/*", "") + ", which ");
  }

  private static void assertUnavailable(String classpath, String cause) {
    assertThatThrownBy(() -> JvmImplementations.start(classpath, null, TIMEOUT))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining(cause);
  }

  private static int ask(Implementation implementation, int what) {
    try (Session session = implementation.open(Mode.DEFAULT)) {
      return session.capability(Layout.class).prefixSize(what);
    }
  }
}
