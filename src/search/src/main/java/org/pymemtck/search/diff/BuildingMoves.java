package org.pymemtck.search.diff;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pymemtck.kit.steps.EnumWords;
import org.pymemtck.kit.steps.NoteSteps;
import org.pymemtck.kit.steps.ObjectSteps;
import org.pymemtck.kit.steps.SequenceSteps;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Scalars;

/** Moves that make containers. */
final class BuildingMoves {
  private BuildingMoves() {}

  static Move instance(Dice dice) {
    return container(dice, Kind.INSTANCE, dice.below(3));
  }

  static Move tuple(Dice dice) {
    return container(dice, Kind.TUPLE, tupleSize(dice));
  }

  static Move dict(Dice dice) {
    return container(dice, dice.oneIn(6) ? Kind.DICT_SUBCLASS : Kind.DICT, 0);
  }

  static Move otherContainer(Dice dice) {
    return container(dice, dice.oneIn(2) ? Kind.LIST : Kind.TUPLE_SUBCLASS, dice.below(4));
  }

  /** Small, or about the largest that is recycled. */
  static int tupleSize(Dice dice) {
    return dice.oneIn(3) ? Math.max(1, dice.near("largest recycled tuple")) : 1 + dice.below(4);
  }

  static Move instances(Dice dice) {
    return batch(
        dice.newName("instances", 1 + dice.below(12)), Kind.INSTANCE, new int[0], "instances");
  }

  /** As many tuples as a list keeps, or about. Where that is thousands, mostly a few. */
  static Move tuples(Dice dice) {
    int full = dice.near("tuple list depth");
    int count = full < 100 || dice.oneIn(200) ? full : 2 + dice.below(10);
    // A Python's own calls pass through the lists of the smallest sizes, which shows when one is
    // full.
    int size = Math.max(tupleSize(dice), count < 100 ? 1 : 5);
    return batch(
        dice.newName("tuples", count), Kind.TUPLE, new int[size], "tuples of " + size + " items");
  }

  static Move dicts(Dice dice) {
    boolean filled = dice.oneIn(2);
    Name name = dice.newName("dicts", dice.near(filled ? "keys list depth" : "dict list depth"));
    if (!filled) {
      return batch(name, Kind.DICT, new int[0], "dicts");
    }
    int key = dice.newName("key").slot();
    return state -> {
      state.script.act(RuleGroup.OBJECTS, Scalars.class, it -> it.string(key, "key_0"));
      batch(name, Kind.DICT, new int[] {key, Name.NONE.slot()}, "dicts of 1 entry").play(state);
    };
  }

  /**
   * Makes a second tuple of the same items, which must hash alike whatever its block held before.
   */
  static Move twin(Dice dice) {
    Name original =
        dice.held(
            object ->
                object.sort == KnownObject.Sort.TUPLE
                    && object.items.stream()
                        .allMatch(item -> item.isKey() || item.sort == KnownObject.Sort.INSTANCE));
    Name twin = dice.newName("tuple");
    return state -> {
      Script script = state.with(RuleGroup.REUSE);
      make(
          state,
          twin,
          Kind.TUPLE,
          state.object(original).items.stream().map(state::nameOf).toList());
      int hash = script.note(RuleGroup.REUSE, Containers.class, it -> it.hash(original.slot()));
      script.observeFrom(hash, RuleGroup.REUSE, Containers.class, it -> it.hash(twin.slot()));
      script.say(SequenceSteps.HASHES, original, twin, "the same hash");
    };
  }

  private static Move batch(Name name, Kind kind, int[] items, String words) {
    return state -> {
      state
          .script
          .act(
              RuleGroup.OBJECTS,
              Containers.class,
              it -> it.create(name.slot(), name.count(), kind, items))
          .say(ObjectSteps.SEVERAL, name, name.count() + " new " + words);
      state.bind(name, new KnownObject(KnownObject.Sort.BATCH));
      // Whatever the batch took from a free list no longer lies there under its old name.
      IntStream.range(0, name.count())
          .forEach(
              index ->
                  state.addresses.remove(
                      state.script.peek(Allocator.class).address(name.slot() + index)));
    };
  }

  private static Move container(Dice dice, Kind kind, int size) {
    List<Name> items = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      items.add(size > 4 && !dice.oneIn(12) ? Name.NONE : dice.held(KnownObject::isStorable));
    }
    Name name = dice.newName(EnumWords.of(kind));
    return state -> make(state, name, kind, items.stream().map(state::orNone).toList());
  }

  static void make(ProgramState state, Name name, Kind kind, List<Name> items) {
    Script script = state.script;
    FreeLists lists = script.peek(FreeLists.class);
    boolean recycled =
        kind == Kind.TUPLE
            ? lists.tupleListLength(items.size()) > 0
            : kind == Kind.DICT && lists.dictListLength() > 0;
    int[] slots = items.stream().mapToInt(Name::slot).toArray();

    if (!script.attempt(
        RuleGroup.OBJECTS,
        Containers.class,
        it -> it.create(name.slot(), 1, kind, slots),
        ObjectSteps.ONE,
        name,
        new Description(kind, items))) {
      return;
    }
    KnownObject object = state.bind(name, new KnownObject(KnownObject.Sort.valueOf(kind.name())));
    items.forEach(item -> object.items.add(state.object(item)));
    while (kind == Kind.INSTANCE && object.items.size() < Containers.INSTANCE_FIELDS) {
      object.items.add(state.object(Name.NONE));
    }

    if ((kind == Kind.TUPLE || kind == Kind.DICT) && state.has(RuleGroup.REUSE)) {
      followAddress(state, name, recycled);
    }
  }

  /** Only a free list promises an address. What an allocator hands out is its own affair. */
  private static void followAddress(ProgramState state, Name name, boolean recycled) {
    Script script = state.script;
    long address = script.peek(Allocator.class).address(name.slot());
    Map.Entry<Name, Integer> earlier = state.addresses.get(address);
    if (recycled && earlier != null) {
      script.observeFrom(
          earlier.getValue(), RuleGroup.REUSE, Allocator.class, it -> it.address(name.slot()));
      script.say(NoteSteps.AS_NOTED, name, "has", "address", earlier.getKey());
    }
    state.addresses.put(
        address,
        Map.entry(
            name, script.note(RuleGroup.REUSE, Allocator.class, it -> it.address(name.slot()))));
    script.say(NoteSteps.NOTED, "address", name);
  }

  /** A container's description, which is worded only if it comes to be shown. */
  private record Description(Kind kind, List<Name> items) {
    @Override
    public String toString() {
      String container = "a new " + EnumWords.of(kind);
      if (items.isEmpty()) {
        return container;
      }
      return container
          + " of "
          + (items.stream().allMatch(Name.NONE::equals)
              ? items.size() + " items"
              : items.stream().map(Name::toString).collect(joining(", ")));
    }
  }
}
