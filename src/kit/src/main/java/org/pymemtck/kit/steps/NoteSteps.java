package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.ReferenceCounts;

/** Readings that are noted, to be compared with later ones. */
@API(status = INTERNAL)
public final class NoteSteps {
  public static final String NOTED = "the {reading} of {names} is/are noted";
  public static final String AS_NOTED = "{name} {hasOrNot} the {reading} that {name} had";

  private final World world;
  private final Map<Reading, Map<String, List<Long>>> notes = new EnumMap<>(Reading.class);

  /** What can be noted of an object. */
  public enum Reading {
    ADDRESS,
    KEYS_TABLE,
    REFERENCE_COUNT
  }

  public NoteSteps(World world) {
    this.world = world;
  }

  /** {@code address}, {@code keys table} or {@code reference count}, also in the plural. */
  @ParameterType("address(?:es)?|keys tables?|reference counts?")
  public Reading reading(String words) {
    return words.startsWith("address")
        ? Reading.ADDRESS
        : EnumWords.parse(Reading.class, words.replaceFirst("s$", ""));
  }

  /** {@code has}, {@code have}, {@code does not have} or {@code do not have}. */
  @ParameterType("has|have|(?:does|do) not have")
  public Boolean hasOrNot(String words) {
    return !words.contains("not");
  }

  /** The note outlasts the object. */
  @Given(NOTED)
  public void note(Reading reading, List<String> names) {
    names.forEach(name -> notesOf(reading).put(name, read(reading, name)));
  }

  /** Compares with a note. */
  @Then(AS_NOTED)
  public void asNoted(String name, Boolean expected, Reading reading, String earlier) {
    List<Long> noted = noted(reading, earlier);
    List<Long> found = read(reading, name);
    if (found.size() != noted.size()) {
      throw new InputException("\"" + name + "\" and \"" + earlier + "\" differ in length");
    }
    List<Slots.Member> members = world.slots().members(name);
    for (int index = 0; index < found.size(); index++) {
      String label = members.get(index).label();
      boolean same = found.get(index).equals(noted.get(index));
      if (reading == Reading.ADDRESS) {
        String there = "where \"" + earlier + "\" lay";
        Expect.either(
            same, expected, label, there, same ? "elsewhere" : whereabouts(found.get(index)));
      } else {
        String words = EnumWords.of(reading);
        Expect.that(
            same == expected,
            "%s %s have the %s that \"%s\" had"
                .formatted(label, expected ? "to" : "not to", words, earlier),
            same ? "that one" : reading == Reading.KEYS_TABLE ? "another table" : "another count");
      }
    }
  }

  /** Compares with the noted count. */
  @Then("{name} has gained {amount} reference(s)")
  public void gained(String name, Amount count) {
    long before = noted(Reading.REFERENCE_COUNT, name).get(0);
    Expect.amount(
        read(Reading.REFERENCE_COUNT, name).get(0) - before,
        count,
        "more reference(s) to \"" + name + "\"");
  }

  List<Long> noted(Reading reading, String name) {
    return World.earlier(notesOf(reading), name, "note the " + EnumWords.of(reading) + " of");
  }

  private Map<String, List<Long>> notesOf(Reading reading) {
    return notes.computeIfAbsent(reading, unused -> new HashMap<>());
  }

  private String whereabouts(Long address) {
    return notesOf(Reading.ADDRESS).entrySet().stream()
        .filter(entry -> entry.getValue().equals(List.of(address)))
        .map(entry -> "it where \"" + entry.getKey() + "\" lay")
        .findFirst()
        .orElse("it in another block");
  }

  private List<Long> read(Reading reading, String name) {
    List<Slots.Member> members = world.slots().members(name);
    List<Long> readings = new ArrayList<>();
    if (reading == Reading.KEYS_TABLE) {
      KeysTables tables = world.use(KeysTables.class);
      members.forEach(each -> readings.add(tables.keysTable(each.slot()).address()));
    } else {
      IntToLongFunction read =
          reading == Reading.ADDRESS
              ? world.use(Allocator.class)::address
              : world.use(ReferenceCounts.class)::referenceCount;
      world.sweep(
          members, each -> read.applyAsLong(each.slot()), (each, found) -> readings.add(found));
    }
    return readings;
  }
}
