package org.pymemtck.reference.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.MemoryFault;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.KeysType;
import org.pymemtck.reference.picture.Snapshot.Counting;
import org.pymemtck.reference.picture.Snapshot.Head;
import org.pymemtck.reference.picture.Snapshot.HeapObject;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.runtime.ObjectLayer;
import org.pymemtck.spi.Scalars.Singleton;

/** Reads the objects on the heap, and tells each from the earlier ones at its address. */
final class ObjectReader {
  private static final Map<Singleton, String> SINGLETONS =
      Map.of(
          Singleton.NONE, "None",
          Singleton.TRUE, "True",
          Singleton.FALSE, "False",
          Singleton.NOT_IMPLEMENTED, "NotImplemented",
          Singleton.ELLIPSIS, "Ellipsis",
          Singleton.EMPTY_TUPLE, "()",
          Singleton.EMPTY_BYTES, "b''",
          Singleton.EMPTY_FROZENSET, "frozenset()");

  private final Machine vm;
  private final Memory memory;
  private final ObjectLayer types;
  private final Map<Long, String> singletons = new HashMap<>();
  private final Map<Long, Integer> lives = new HashMap<>();
  private int lastLife;

  ObjectReader(Machine vm) {
    this.vm = vm;
    memory = vm.memory();
    types = vm.objects();
    SINGLETONS.forEach((which, name) -> singletons.put(types.singletons().get(which), name));
  }

  /** A life is a watch, under a negative number since sessions use the others. */
  int lifeOf(long object) {
    Integer life = lives.get(object);
    if (life == null || !memory.watches().isAlive(-life)) {
      life = ++lastLife;
      lives.put(object, life);
      memory.watches().watch(-life, object);
    }
    return life;
  }

  /** The live objects, their keys tables, and the global objects that they or the roots hold. */
  Map<Long, HeapObject> readAll(List<Long> roots) {
    Map<Long, HeapObject> objects = new LinkedHashMap<>();
    Map<Long, Boolean> onHeap = new LinkedHashMap<>();
    memory.allocator().forEachObject(object -> onHeap.put(object, isLive(object)));
    List<Long> held = new ArrayList<>(roots);
    onHeap.forEach(
        (address, live) -> {
          if (live) {
            HeapObject object = read(address, false, onHeap);
            objects.put(address, object);
            held.addAll(object.items());
            if (object.table() != 0) {
              held.addAll(
                  objects
                      .computeIfAbsent(object.table(), at -> table(at, !object.paired()))
                      .items());
            }
          }
        });
    for (long address : held) {
      if (!objects.containsKey(address) && !onHeap.containsKey(address) && isGlobal(address)) {
        objects.put(address, read(address, true, onHeap));
      }
    }
    // No watch hears of the end of a keys table.
    lives.keySet().retainAll(objects.keySet());
    return objects;
  }

  /** A block in a free list is still handed out, with a count of 0. */
  private boolean isLive(long object) {
    return memory.arena().read(object, Heap.COUNT) > 0;
  }

  /** A closed stack reference keeps its word, so an address may lead into a freed block. */
  private boolean isGlobal(long address) {
    try {
      return isLive(address);
    } catch (MemoryFault freed) {
      return false;
    }
  }

  private HeapObject read(long object, boolean global, Map<Long, Boolean> onHeap) {
    Type type = memory.heap().typeOf(object);
    boolean dict = type == Type.DICT || type == Type.DICT_SUBCLASS;
    long table =
        dict
            ? types.dicts().tableOf(object)
            : type == Type.CLASS ? types.records().sharedTableOf(object) : 0;
    return new HeapObject(
        lifeOf(object),
        object,
        type == Type.FINALISABLE
            ? "instance with __del__"
            : type.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        value(object, type),
        memory.counts().countedReferences(object),
        global ? Counting.GLOBAL : counting(object),
        items(object, type),
        dict && !types.dicts().isSplit(object),
        table == types.keys().emptyTable() ? 0 : table,
        type == Type.WEAK_REFERENCE ? types.weakReferences().target(object) : 0,
        memory.heap().isCollectable(object) ? head(object, onHeap) : Head.NONE);
  }

  private Counting counting(long object) {
    if (memory.counts().isImmortal(object)) {
      return Counting.IMMORTAL;
    }
    return memory.counts().isDeferred(object) ? Counting.DEFERRED : Counting.COUNTED;
  }

  private String value(long object, Type type) {
    return switch (type) {
      case INTEGER -> Long.toString(types.integers().valueOf(object));
      case STRING, STRING_SUBCLASS -> written(types.strings().textOf(object));
      default -> singletons.getOrDefault(object, "");
    };
  }

  private static String written(String text) {
    return text.chars().allMatch(unit -> unit >= ' ' && unit <= '~')
        ? "'" + text + "'"
        : "U+%04X".formatted(text.codePointAt(0));
  }

  /** Sequences are traversed from their end, and a dict's entries value first. */
  private List<Long> items(long object, Type type) {
    List<Long> items = new ArrayList<>();
    // A spy would take this for the collector's visit.
    if (type != Type.HEAD_SPY) {
      memory.heap().familyOf(object).traverse(object, items::add);
    }
    switch (type) {
      case TUPLE, TUPLE_SUBCLASS, LIST, SET, FROZENSET -> Collections.reverse(items);
      case DICT, DICT_SUBCLASS -> {
        for (int at = 0; !types.dicts().isSplit(object) && at + 1 < items.size(); at += 2) {
          Collections.swap(items, at, at + 1);
        }
      }
      default -> {}
    }
    return items;
  }

  /** The keys of a combined table count as its dict's. A shared table holds its own. */
  private HeapObject table(long table, boolean shared) {
    KeysType keys = types.keys();
    List<Long> ownKeys = new ArrayList<>();
    for (int entry = 0; shared && entry < keys.entries(table); entry++) {
      ownKeys.add(keys.key(table, entry));
    }
    String shape =
        "%d slots, %s"
            .formatted(
                1 << keys.log2Size(table), keys.holdsStringsOnly(table) ? "str keys" : "any keys");
    return new HeapObject(
        lifeOf(table),
        table,
        HeapObject.KEYS_TABLE,
        shape,
        keys.users(table),
        Counting.COUNTED,
        ownKeys,
        false,
        0,
        0,
        Head.NONE);
  }

  private Head head(long object, Map<Long, Boolean> onHeap) {
    Rings rings = vm.gc().rings();
    long head = Rings.headOf(object);
    long next = Rings.objectOf(rings.next(head));
    long previous = rings.previous(head);
    // No scratch count is as large as an address.
    boolean borrowed = rings.hasFlag(head, Rings.COLLECTING) && previous < Arena.START;
    long scratch = borrowed ? previous / (Rings.FLAGS + 1) : -1;
    return new Head(
        rings.next(head) != 0,
        onHeap.containsKey(next) ? next : 0,
        onHeap.containsKey(Rings.objectOf(previous)) ? Rings.objectOf(previous) : 0,
        scratch,
        rings.hasFlag(head, Rings.COLLECTING),
        rings.hasFlag(head, Rings.FINALISED));
  }
}
