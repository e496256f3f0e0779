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
    Name dict = dice.held(KnownObject::isDict);
    Set<KnownObject> keys = dice.state().object(dict).keys;
    boolean anyKey = dice.oneIn(4);
    Name key =
        dice.held(
            object ->
                anyKey
                    ? object.isKey()
                    : object.sort == KnownObject.Sort.STRING && !keys.contains(object));
    Name value = dice.held(KnownObject::isSingle);
    return state -> {
      Script script = state.with(RuleGroup.DICTS);
      Name stored = state.orNone(value);
      state.object(dict).addKey(state.object(key));
      script
          .act(RuleGroup.DICTS, Dicts.class, it -> it.put(dict.slot(), key.slot(), stored.slot()))
          .say("%s maps %s to %s", dict, key, stored);
    };
  }

  static Move remove(Dice dice) {
    Name dict = dice.held(object -> !object.keys.isEmpty());
    Name key = dice.held(dice.state().object(dict).keys::contains);
    return state -> {
      state.object(dict).removeKey(state.object(key));
      state
          .script
          .act(RuleGroup.DICTS, Dicts.class, it -> it.remove(dict.slot(), key.slot()))
          .say("%s loses the key %s", dict, key);
    };
  }

  static Move clear(Dice dice) {
    Name dict = dice.held(KnownObject::isDict);
    return state -> {
      Script script = state.with(RuleGroup.DICTS);
      state.object(dict).clearKeys();
      script
          .act(RuleGroup.DICTS, Dicts.class, it -> it.clear(dict.slot()))
          .say("%s is cleared", dict);
    };
  }

  static Move look(Dice dice) {
    Name dict = dice.held(KnownObject::isDict);
    Name key = dice.held(KnownObject::isKey);
    return state -> {
      Script script = state.with(RuleGroup.DICTS);
      Set<KnownObject> keys = state.object(dict).keys;
      if (!keys.contains(state.object(key))) {
        script.observe(RuleGroup.DICTS, Dicts.class, it -> it.contains(dict.slot(), key.slot()));
        script.say("%s lacks the key %s", dict, key);
      }
      script.say(
          "%s has %s entries",
          dict, script.observe(RuleGroup.DICTS, Containers.class, it -> it.length(dict.slot())));
      if (!keys.isEmpty() && state.has(RuleGroup.KEYS_TABLES)) {
        script.say(
            "the keys table of %s has %s slots",
            dict,
            script.observe(
                RuleGroup.KEYS_TABLES,
                KeysTables.class,
                it -> it.keysTable(dict.slot()),
                table -> 1 << ((KeysTable) table).log2Size()));
      }
    };
  }

  static Move freeList(Dice dice) {
    int choice = dice.below(4);
    int size = BuildingMoves.tupleSize(dice);
    return state -> {
      Script script = state.with(RuleGroup.FREE_LISTS);
      switch (choice) {
        case 0 ->
            script.say(
                "the dict list holds %s",
                script.observe(RuleGroup.FREE_LISTS, FreeLists.class, FreeLists::dictListLength));
        case 1 ->
            script.say(
                "the keys list holds %s",
                script.observe(RuleGroup.FREE_LISTS, FreeLists.class, FreeLists::keysListLength));
        default ->
            script.say(
                "the free list for tuples of size %s holds %s",
                size,
                script.observe(
                    RuleGroup.FREE_LISTS, FreeLists.class, it -> it.tupleListLength(size)));
      }
    };
  }
}
