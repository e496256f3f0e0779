package org.pymemtck.adapter.project;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.adapter.contract.Comments;
import org.pymemtck.adapter.contract.Contract;
import org.pymemtck.adapter.contract.Needs;
import org.pymemtck.kit.run.Need;
import org.pymemtck.remote.wire.Greeting;
import org.pymemtck.remote.wire.LineReader;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** An adapter in C: a header that speaks the protocol, and a file for its author to fill in. */
final class CProject {
  private final Set<Need> invariants;
  private final List<Contract> first;
  private final List<Contract> others;

  CProject(Set<Need> invariants) {
    this.invariants = invariants;
    this.first = Needs.contractsOf(invariants);
    this.others =
        Contract.all().stream().filter(each -> each.isSent() && !first.contains(each)).toList();
  }

  Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        "adapter.c",
        Templates.fill(
            "c/adapter.c",
            Map.of(
                "stubs", first.stream().map(this::stub).collect(joining("\n\n")),
                "assignments",
                    first.stream()
                        .map(each -> "  adapter.%1$s = op_%1$s;".formatted(each.name()))
                        .collect(joining("\n")))));
    files.put("pymem_tck.h", header());
    files.put("Makefile", Templates.fill("c/Makefile", Map.of()));
    return files;
  }

  private Stream<Contract> operations() {
    return Stream.concat(first.stream(), others.stream());
  }

  private String header() {
    Set<Type> types = new LinkedHashSet<>(List.of(Mode.class));
    operations().forEach(each -> types.addAll(each.types()));
    return Templates.fill(
        "c/pymem_tck.h",
        Map.of(
            "protocol", Integer.toString(Greeting.PROTOCOL),
            "longestLine", Integer.toString(LineReader.MAX_LINE_BYTES),
            "constants", constants(),
            "types", types.stream().map(CTypes::typedef).collect(joining("\n\n")),
            "members", members(),
            "readersAndWriters", readersAndWriters(types),
            "dispatch", operations().map(CProject::branch).collect(joining("\n"))));
  }

  private static String constants() {
    return Stream.concat(Stream.of(Session.class), Capability.ALL.stream())
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> field.getType() == int.class)
        .map(CProject::constant)
        .collect(joining(",\n", "enum {\n", "\n};"));
  }

  private static String constant(Field field) {
    try {
      return Templates.comment("  ", "/*", Comments.of(field))
          + "  TCK_%s = %d".formatted(field.getName(), field.getInt(null));
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }

  private String members() {
    List<String> parts = new ArrayList<>(List.of("  /* ==== The four invariants need these. */"));
    first.forEach(each -> parts.add(member(each)));
    Class<?> capability = Object.class;
    for (Contract each : others) {
      if (each.capability() != capability) {
        capability = each.capability();
        parts.add(Templates.comment("  ", "/* ====", Comments.of(capability)).stripTrailing());
      }
      parts.add(member(each));
    }
    return String.join("\n\n", parts);
  }

  private String member(Contract operation) {
    return Templates.comment("  ", "/*", Templates.contractOf(operation, invariants))
        + "  "
        + signature(operation, "(*" + operation.name() + ")")
        + ";";
  }

  private String stub(Contract operation) {
    StringBuilder body = new StringBuilder();
    if (!operation.fields().isEmpty()) {
      body.append(
          operation.fields().stream()
              .map(field -> "(void)" + field.name())
              .collect(joining(", ", "  ", ";\n")));
    }
    body.append("  tck_unsupported(\"it is not written yet\");\n");
    if (operation.result() != void.class) {
      body.append("  static " + CTypes.declare(operation.result(), "nothing") + ";\n");
      body.append("  return nothing;\n");
    }
    return Templates.comment("", "/*", Templates.contractOf(operation, invariants))
        + "static %s {\n%s}".formatted(signature(operation, "op_" + operation.name()), body);
  }

  private static String signature(Contract operation, String name) {
    String parameters =
        operation.fields().stream()
            .map(field -> CTypes.declare(field.type(), field.name()))
            .collect(joining(", "));
    return CTypes.declare(operation.result(), name)
        + (parameters.isEmpty() ? "(void)" : "(" + parameters + ")");
  }

  /** Only those that are used, since a compiler warns of any other. */
  private String readersAndWriters(Set<Type> types) {
    Set<Type> read = new LinkedHashSet<>(List.of(Mode.class));
    Set<Type> written = new LinkedHashSet<>();
    operations()
        .forEach(
            each -> {
              each.fields().forEach(field -> read.add(field.type()));
              written.addAll(Contract.typesIn(each.result()));
            });
    List<String> functions = new ArrayList<>();
    for (Type type : types) {
      if (type instanceof Class<?> plain && plain.isEnum()) {
        functions.add(CTypes.wordTable(plain));
      }
      if (read.contains(type)) {
        functions.add(CTypes.reader(type));
      }
      if (written.contains(type)) {
        functions.add(CTypes.writer(type));
      }
    }
    return String.join("\n\n", functions);
  }

  private static String branch(Contract operation) {
    StringBuilder code =
        new StringBuilder(
            "  } else if (adapter->%1$s && !strcmp(op, \"%1$s\")) {\n".formatted(operation.name()));
    for (Operation.Field field : operation.fields()) {
      code.append(
          "    %s = tck_get_%s(\"%s\");\n"
              .formatted(
                  CTypes.declare(field.type(), field.name()),
                  CTypes.name(field.type()),
                  field.name()));
    }
    if (!operation.fields().isEmpty()) {
      code.append("    if (tck_excuse_kind) return;\n");
    }
    String call =
        operation.fields().stream()
            .map(Operation.Field::name)
            .collect(joining(", ", "adapter->" + operation.name() + "(", ");"));
    if (operation.result() == void.class) {
      return code + "    " + call;
    }
    return code
        + "    %s = %s\n    if ((*has_value = tck_begin_value())) tck_put_%s(answer);"
            .formatted(
                CTypes.declare(operation.result(), "answer"),
                call,
                CTypes.name(operation.result()));
  }
}
