package org.pymemtck.adapter.contract;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.Need;
import org.pymemtck.remote.wire.Values;

/** Operations with their meaning, for a reader or for a program. */
@API(status = INTERNAL)
public final class Listing {
  private static final int WIDTH = 100;

  private final Set<Need> needs;
  private final List<Contract> needed;
  private final List<Contract> others;
  private final boolean whole;

  private Listing(Set<Need> needs, boolean whole) {
    this.needs = needs;
    this.whole = whole;
    this.needed = Needs.contractsOf(needs);
    this.others =
        Contract.all().stream()
            .filter(each -> whole && each.isSent() && !needed.contains(each))
            .toList();
  }

  /** Every operation, with those of the four invariants first. */
  public static Listing ofAll() {
    return new Listing(Needs.ofTheInvariants(), true);
  }

  /** The operations and words that some rules or scenarios need. */
  public static Listing ofRules(List<String> ids) {
    return new Listing(Needs.ofAll(Needs.scenarios(ids.toArray(String[]::new))), false);
  }

  /** The lines for a reader. */
  public List<String> text() {
    List<String> lines = new ArrayList<>();
    if (whole) {
      lines.addAll(List.of("The four invariants need these:", ""));
    }
    Needs.wordsOf("open", needs)
        .forEach(mode -> lines.addAll(List.of("A session is opened with " + mode + ".", "")));
    needed.forEach(each -> describe(each, lines));
    Class<?> capability = Object.class;
    for (Contract each : others) {
      if (each.capability() != capability) {
        capability = each.capability();
        wrap(capability.getSimpleName() + ": " + Comments.of(capability), "", lines);
        lines.add("");
      }
      describe(each, lines);
    }
    return lines.isEmpty() ? lines : lines.subList(0, lines.size() - 1);
  }

  private void describe(Contract operation, List<String> lines) {
    String fields =
        operation.fields().stream()
            .map(field -> typed(field.name(), field.type()))
            .collect(joining(", ", "(", ")"));
    String result =
        operation.result() == void.class ? "" : " -> " + Contract.jsonType(operation.result());
    lines.add(operation.name() + fields + result);
    wrap(operation.meaning(), "    ", lines);
    for (Class<?> type : namedTypes(operation)) {
      String components =
          Contract.componentsOf(type).stream()
              .map(each -> typed(each.getName(), each.getGenericType()))
              .collect(joining(", ", " {", "}"));
      wrap(
          type.getSimpleName() + (type.isRecord() ? components : "") + ": " + Comments.of(type),
          "    ",
          lines);
      for (Enum<?> word : wordsShown(operation, type)) {
        wrap(("\"" + Values.word(word) + "\"  " + Comments.of(word)).strip(), "      ", lines);
      }
    }
    List<String> asked = Needs.wordsOf(operation.name(), needs);
    if (whole && !asked.isEmpty()) {
      wrap("The invariants ask only for " + String.join(", ", asked) + ".", "    ", lines);
    }
    lines.add("");
  }

  /** A JSON array with an object for each operation. */
  public String json() {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    Stream.concat(needed.stream(), others.stream()).forEach(each -> fill(all.addObject(), each));
    return all.toPrettyString();
  }

  private void fill(ObjectNode json, Contract operation) {
    json.put("name", operation.name())
        .put("capability", operation.capability().getSimpleName())
        .put("meaning", operation.meaning());
    if (whole) {
      json.put("invariants", needed.contains(operation));
    }
    ArrayNode fields = json.putArray("fields");
    operation.fields().forEach(field -> addField(fields, field.name(), field.type()));
    json.put(
        "result", operation.result() == void.class ? null : Contract.jsonType(operation.result()));
    ObjectNode types = json.putObject("types");
    for (Class<?> type : namedTypes(operation)) {
      ObjectNode described =
          types.putObject(type.getSimpleName()).put("meaning", Comments.of(type));
      if (type.isEnum()) {
        ObjectNode words = described.putObject("words");
        wordsShown(operation, type)
            .forEach(word -> words.put(Values.word(word), Comments.of(word)));
      } else {
        ArrayNode components = described.putArray("fields");
        Contract.componentsOf(type)
            .forEach(each -> addField(components, each.getName(), each.getGenericType()));
      }
    }
  }

  private static void addField(ArrayNode fields, String name, Type type) {
    fields.addObject().put("name", name).put("type", Contract.jsonType(type));
  }

  private static List<Class<?>> namedTypes(Contract operation) {
    return operation.types().stream()
        .filter(type -> Contract.elementOf(type) == null)
        .<Class<?>>map(type -> (Class<?>) type)
        .toList();
  }

  /** For a rule, a field's words are only those that the rule asks for. */
  private List<Enum<?>> wordsShown(Contract operation, Class<?> type) {
    List<String> asked = Needs.wordsOf(operation.name(), needs);
    List<String> fields =
        operation.fields().stream()
            .filter(each -> each.type() == type)
            .map(each -> each.name())
            .toList();
    return Contract.wordsOf(type).stream()
        .filter(
            word ->
                whole
                    || fields.isEmpty()
                    || fields.stream()
                        .anyMatch(field -> asked.contains(field + "=" + Values.word(word))))
        .toList();
  }

  private static String typed(String name, Type type) {
    return Contract.jsonType(type).equals("int") ? name : name + ": " + Contract.jsonType(type);
  }

  private static void wrap(String text, String indent, List<String> lines) {
    WordUtils.wrap(text, WIDTH - indent.length(), "\n", false)
        .lines()
        .forEach(line -> lines.add(indent + line));
  }
}
