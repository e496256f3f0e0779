package org.pymemtck.search.diff;

import java.util.Set;
import org.pymemtck.kit.steps.DictSteps;
import org.pymemtck.kit.steps.FreeListSteps;
import org.pymemtck.kit.steps.StateSteps;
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
    Name value = dice.held(KnownObject::isStorable);
    return put(dict, key, value);
  }

  static Move put(Name dict, Name key, Name value) {
    return state -> {
      Script script = state.with(RuleGroup.DICTS);
      Name stored = state.orNone(value);
      Move.Unplayable.unless(state.object(dict).mayTake(state.object(key)));
      if (script.attempt(
          RuleGroup.DICTS,
          Dicts.class,
          it -> it.put(dict.slot(), key.slot(), stored.slot()),
          DictSteps.MAPS,
          dict,
          key,
          stored)) {
        state.object(dict).addKey(state.object(key));
      }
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
          .say(DictSteps.LOSES, dict, key);
    };
  }

  static Move clear(Dice dice) {
    Name dict = dice.held(KnownObject::isDict);
    return state -> {
      Script script = state.with(RuleGroup.DICTS);
      state.object(dict).clearKeys();
      script
          .act(RuleGroup.DICTS, Dicts.class, it -> it.clear(dict.slot()))
          .say(DictSteps.CLEARED, dict);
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
        script.say(DictSteps.LOOKING_UP, key, dict, "nothing");
      }
      script.say(
          StateSteps.HAS,
          dict,
          script.observe(RuleGroup.DICTS, Containers.class, it -> it.length(dict.slot())),
          "entries");
      if (!keys.isEmpty() && state.has(RuleGroup.KEYS_TABLES)) {
        script.say(
            DictSteps.TABLE_HAS,
            dict,
            script.observe(
                RuleGroup.KEYS_TABLES,
                KeysTables.class,
                it -> it.keysTable(dict.slot()),
                table -> 1 << ((KeysTable) table).log2Size()),
            "slots");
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
                FreeListSteps.HOLDS,
                "the dict list",
                script.observe(RuleGroup.FREE_LISTS, FreeLists.class, FreeLists::dictListLength));
        case 1 ->
            script.say(
                FreeListSteps.HOLDS,
                "the keys list",
                script.observe(RuleGroup.FREE_LISTS, FreeLists.class, FreeLists::keysListLength));
        default ->
            script.say(
                FreeListSteps.HOLDS,
                "the free list for tuples of size " + size,
                script.observe(
                    RuleGroup.FREE_LISTS, FreeLists.class, it -> it.tupleListLength(size)));
      }
    };
  }
}
