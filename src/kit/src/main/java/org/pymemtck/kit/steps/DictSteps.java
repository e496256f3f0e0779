package org.pymemtck.kit.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Dicts;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.KeysTables.KeysTable;

/** The entries of dicts, and their keys tables. */
public final class DictSteps {
  private final World world;
  private final Map<String, Long> tables = new HashMap<>();

  public DictSteps(World world) {
    this.world = world;
  }

  /** As {@code dict[key] = value}. */
  @When("{name} maps {name} to {name}")
  public void put(String dict, String key, String value) {
    dicts().put(world.slot(dict), world.slot(key), world.slot(value));
  }

  /** As {@code del dict[key]}. */
  @When("{name} loses the key {name}")
  public void remove(String dict, String key) {
    expectKey(dict, key, Expectation.AS_WRITTEN);
    dicts().remove(world.slot(dict), world.slot(key));
  }

  /** As {@code dict.clear()}. */
  @When("{names} is/are cleared")
  public void clear(List<String> names) {
    world.slots().members(names).forEach(dict -> dicts().clear(dict.slot()));
  }

  /** Checks the length of a dict, tuple or list. */
  @Then("{name} has {amount} entry/entries")
  public void length(String name, Amount count) {
    Expect.amount(
        world.use(Containers.class).length(world.slot(name)), count, "entries in \"" + name + "\"");
  }

  /** Checks the value of a key. */
  @Then("looking up {name} in {name} gives {name}")
  public void lookUp(String key, String dict, String value) {
    expectKey(dict, key, Expectation.AS_WRITTEN);
    int found = world.slots().fresh();
    dicts().lookUp(found, world.slot(dict), world.slot(key));
    world.expectPassingObject(found, value, "under \"" + key + "\" in \"" + dict + "\"");
  }

  /** Checks that keys are absent. */
  @Then("{name} lacks the key(s) {names}")
  public void lacks(String dict, List<String> keys) {
    keys.forEach(key -> expectKey(dict, key, Expectation.AS_WRITTEN.negated()));
  }

  /** Makes the attribute dict of a passing instance of a class. */
  @Given("{names} is/are( each) a split dict of {name}")
  public void split(List<String> names, String type) {
    for (String name : names) {
      world.use(KeysTables.class).splitDict(world.slots().define(name), world.slot(type));
      Expectation.AS_WRITTEN.expect(
          table(name).split(), "the table of \"" + name + "\"", "split", "combined");
    }
  }

  /** Checks the size of the hash table. */
  @Then("the keys table of {name} has {amount} slots")
  public void slots(String dict, Amount count) {
    Expect.amount(
        1L << table(dict).log2Size(), count, "slots in the keys table of \"" + dict + "\"");
  }

  /** Checks the table's own reference count. */
  @Then("the keys table of {name} is shared by {amount} user(s)")
  public void users(String dict, Amount count) {
    Expect.amount(table(dict).users(), count, "user(s) of the keys table of \"" + dict + "\"");
  }

  /** Notes where tables lie, which is remembered after their dicts are released. */
  @Given("the keys table(s) of {names} is/are noted")
  public void note(List<String> names) {
    names.forEach(name -> tables.put(name, table(name).address()));
  }

  /** Checks that a table has the address that was noted for another. */
  @Then("{name} has the keys table that {name} had")
  public void reused(String dict, String earlier) {
    long expected = World.earlier(tables, earlier, "note the keys table of");
    Expect.that(
        table(dict).address() == expected,
        "\"" + dict + "\" to have the keys table that \"" + earlier + "\" had",
        "another table");
  }

  private void expectKey(String dict, String key, Expectation expectation) {
    expectation.expect(
        dicts().contains(world.slot(dict), world.slot(key)),
        "the key \"" + key + "\" of \"" + dict + "\"",
        "present",
        "absent");
  }

  private KeysTable table(String dict) {
    return world.use(KeysTables.class).keysTable(world.slot(dict));
  }

  private Dicts dicts() {
    return world.use(Dicts.class);
  }
}
