package org.pymemtck.adapter.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apiguardian.api.API;
import org.pymemtck.adapter.contract.Comments;
import org.pymemtck.adapter.contract.Contract;
import org.pymemtck.adapter.contract.Needs;
import org.pymemtck.kit.run.Need;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Implementation;

/** An adapter on the JVM: a session with a stub for every operation, and the SPI to build with. */
final class JavaProject {
  private static final String SPI = Implementation.class.getPackageName();

  private final Set<Need> invariants;

  JavaProject(Set<Need> invariants) {
    this.invariants = invariants;
  }

  Map<String, String> files() {
    String capabilities =
        Capability.ALL.stream()
            .map(Class::getSimpleName)
            .collect(joining(", ", "implements Session, ", ""));
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        "src/main/java/org/example/MySession.java",
        Templates.fill(
            "java/MySession.java",
            Map.of(
                "capabilities", Templates.wrapped(capabilities, 8).indent(4).stripTrailing(),
                "stubs", stubs())));
    files.put(
        "src/main/java/org/example/MyRuntime.java",
        Templates.fill("java/MyRuntime.java", Map.of()));
    files.put(
        "src/main/resources/META-INF/services/" + Implementation.class.getName(),
        "org.example.MyRuntime\n");
    files.put("Makefile", Templates.fill("java/Makefile", Map.of()));
    return files;
  }

  private String stubs() {
    List<Contract> first = Needs.contractsOf(invariants);
    List<String> parts = new ArrayList<>(List.of("  // The four invariants need these."));
    first.forEach(each -> parts.add(stub(each)));
    Class<?> capability = Object.class;
    for (Contract each : Contract.all()) {
      if (!first.contains(each)) {
        if (each.capability() != capability) {
          capability = each.capability();
          String heading = capability.getSimpleName() + ": " + Comments.of(capability);
          parts.add(Templates.wrapped(heading, 5).replaceAll("(?m)^", "  // "));
        }
        parts.add(stub(each));
      }
    }
    return String.join("\n\n", parts);
  }

  /** A default method may give an answer that is right for most runtimes, so its stub calls it. */
  private String stub(Contract operation) {
    String body =
        operation.isAbstract()
            ? "throw notWritten();"
            : "%s%s.super.%s(%s);"
                .formatted(
                    operation.result() == void.class ? "" : "return ",
                    operation.capability().getSimpleName(),
                    operation.name(),
                    operation.fields().stream().map(field -> field.name()).collect(joining(", ")));
    String parameters =
        operation.fields().stream()
            .map(field -> nameOf(field.type()) + " " + field.name())
            .collect(joining(", "));
    return Templates.comment("  ", "/**", Templates.contractOf(operation, invariants))
        + "  @Override\n  public %s %s(%s) {\n    %s\n  }"
            .formatted(nameOf(operation.result()), operation.name(), parameters, body);
  }

  private static String nameOf(Type type) {
    return type.getTypeName().replaceAll("(?:[a-z]+\\.)+", "").replace('$', '.');
  }

  /** The SPI, which is on no registry, with the annotation that it carries. */
  static byte[] classesOfTheSpi() {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(API.class),
            Comments.SOURCES.keySet().stream()
                .filter(file -> !file.contains("-"))
                .map(JavaProject::classOf))
        .flatMap(type -> Stream.of(type.getNestMembers()))
        .map(type -> type.getName().replace('.', '/') + ".class")
        .forEach(name -> entries.put(name, bytesOf(name)));
    // Its compiler recorded no nest.
    String status = API.Status.class.getName().replace('.', '/') + ".class";
    entries.put(status, bytesOf(status));
    return zipped(entries);
  }

  /** Its sources, in which an editor finds the comments. */
  static byte[] sourcesOfTheSpi() {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    Comments.SOURCES.forEach(
        (file, text) -> entries.put(SPI.replace('.', '/') + "/" + file, text.getBytes(UTF_8)));
    return zipped(entries);
  }

  private static Class<?> classOf(String file) {
    try {
      return Class.forName(SPI + "." + file.replace(".java", ""));
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the kit lacks the class of " + file, e);
    }
  }

  private static byte[] bytesOf(String resource) {
    try (InputStream in = Implementation.class.getResourceAsStream("/" + resource)) {
      return requireNonNull(in, resource).readAllBytes();
    } catch (IOException e) {
      throw new LinkageError("cannot read " + resource, e);
    }
  }

  private static byte[] zipped(Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new IllegalStateException("a jar cannot be made in memory", e);
    }
    return bytes.toByteArray();
  }
}
