package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.spi.Dicts;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.KeysTables.KeysTable;

/** The entries of dicts, and their keys tables. */
@API(status = INTERNAL)
public final class DictSteps {
  public static final String MAPS = "{name} maps {name} to {name}";
  public static final String LOSES = "{name} loses the key {name}";
  public static final String CLEARED = "{names} is/are cleared";
  public static final String LOOKING_UP = "looking up {name} in {name} gives {nameOrNothing}";
  public static final String TABLE_HAS = "the keys table of {name} has {amount} {tableUnit}";

  private final World world;

  public DictSteps(World world) {
    this.world = world;
  }

  /** A name, or {@code nothing}. */
  @ParameterType(ScenarioSteps.NAME + "|nothing")
  public Optional<String> nameOrNothing(String text) {
    return ScenarioSteps.namesIn(text).stream().findFirst();
  }

  /**
   * {@code slots} in its hash table, or {@code users}, which is the table's own reference count.
   */
  @ParameterType("slots|users?")
  public String tableUnit(String word) {
    return word;
  }

  /** As {@code dict[key] = value}. */
  @When(MAPS)
  public void put(String dict, String key, String value) {
    dicts().put(world.slot(dict), world.slot(key), world.slot(value));
  }

  /** As {@code del dict[key]}. */
  @When(LOSES)
  public void remove(String dict, String key) {
    expectKey(dict, key, true);
    dicts().remove(world.slot(dict), world.slot(key));
  }

  /** As {@code dict.clear()}. */
  @When(CLEARED)
  public void clear(List<String> names) {
    world.slots().members(names).forEach(dict -> dicts().clear(dict.slot()));
  }

  /** As {@code dict.get(key)}. */
  @Then(LOOKING_UP)
  public void lookUp(String key, String dict, Optional<String> value) {
    expectKey(dict, key, value.isPresent());
    if (value.isPresent()) {
      int found = world.slots().fresh();
      dicts().lookUp(found, world.slot(dict), world.slot(key));
      world.expectPassingObject(found, value.get(), "under \"" + key + "\" in \"" + dict + "\"");
    }
  }

  /** Checks its size or sharing. */
  @Then(TABLE_HAS)
  public void tableHas(String dict, Amount count, String unit) {
    String table = "the keys table of \"" + dict + "\"";
    if (unit.equals("slots")) {
      Expect.amount(1L << table(dict).log2Size(), count, "slots in " + table);
    } else {
      Expect.amount(table(dict).users(), count, "user(s) of " + table);
    }
  }

  void makeSplit(String name, String type) {
    world.use(KeysTables.class).splitDict(world.slots().define(name), world.slot(type));
    Expect.either(table(name).split(), true, "the table of \"" + name + "\"", "split", "combined");
  }

  private void expectKey(String dict, String key, boolean expected) {
    Expect.either(
        dicts().contains(world.slot(dict), world.slot(key)),
        expected,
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
