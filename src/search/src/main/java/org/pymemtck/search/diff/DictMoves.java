package org.pymemtck.search.diff;

import java.util.Set;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Dicts;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.KeysTables.KeysTable;

/** Moves on dicts, their keys tables, and the free lists. */
final class DictMoves {
  private DictMoves() {}

  static Move put(Dice dice) {
    Name dict = dice.held(Thing::isDict);
    Set<Thing> keys = dice.stage().thing(dict).keys;
    boolean anyKey = dice.oneIn(4);
    Name key =
        dice.held(
            thing ->
                anyKey ? thing.isKey() : thing.sort == Thing.Sort.STRING && !keys.contains(thing));
    Name value = dice.held(Thing::isSingle);
    return stage -> {
      Script script = stage.with(Facet.DICTS);
      Name stored = stage.orNone(value);
      stage.thing(dict).addKey(stage.thing(key));
      script
          .act(Facet.DICTS, Dicts.class, it -> it.put(dict.slot(), key.slot(), stored.slot()))
          .say("%s maps %s to %s", dict, key, stored);
    };
  }

  static Move remove(Dice dice) {
    Name dict = dice.held(thing -> !thing.keys.isEmpty());
    Name key = dice.held(dice.stage().thing(dict).keys::contains);
    return stage -> {
      stage.thing(dict).removeKey(stage.thing(key));
      stage
          .script
          .act(Facet.DICTS, Dicts.class, it -> it.remove(dict.slot(), key.slot()))
          .say("%s loses the key %s", dict, key);
    };
  }

  static Move clear(Dice dice) {
    Name dict = dice.held(Thing::isDict);
    return stage -> {
      Script script = stage.with(Facet.DICTS);
      stage.thing(dict).clearKeys();
      script.act(Facet.DICTS, Dicts.class, it -> it.clear(dict.slot())).say("%s is cleared", dict);
    };
  }

  static Move look(Dice dice) {
    Name dict = dice.held(Thing::isDict);
    Name key = dice.held(Thing::isKey);
    return stage -> {
      Script script = stage.with(Facet.DICTS);
      Set<Thing> keys = stage.thing(dict).keys;
      if (!keys.contains(stage.thing(key))) {
        script.observe(Facet.DICTS, Dicts.class, it -> it.contains(dict.slot(), key.slot()));
        script.say("%s lacks the key %s", dict, key);
      }
      script.say(
          "%s has %s entries",
          dict, script.observe(Facet.DICTS, Containers.class, it -> it.length(dict.slot())));
      if (!keys.isEmpty() && stage.has(Facet.KEYS_TABLES)) {
        script.say(
            "the keys table of %s has %s slots",
            dict,
            script.observe(
                Facet.KEYS_TABLES,
                KeysTables.class,
                it -> it.keysTable(dict.slot()),
                table -> 1 << ((KeysTable) table).log2Size()));
      }
    };
  }

  static Move freeList(Dice dice) {
    int choice = dice.below(4);
    int size = BuildingMoves.tupleSize(dice);
    return stage -> {
      Script script = stage.with(Facet.FREE_LISTS);
      switch (choice) {
        case 0 ->
            script.say(
                "the dict list holds %s",
                script.observe(Facet.FREE_LISTS, FreeLists.class, FreeLists::dictListLength));
        case 1 ->
            script.say(
                "the keys list holds %s",
                script.observe(Facet.FREE_LISTS, FreeLists.class, FreeLists::keysListLength));
        default ->
            script.say(
                "the free list for tuples of size %s holds %s",
                size,
                script.observe(Facet.FREE_LISTS, FreeLists.class, it -> it.tupleListLength(size)));
      }
    };
  }
}
