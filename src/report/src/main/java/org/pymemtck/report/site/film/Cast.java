package org.pymemtck.report.site.film;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pymemtck.reference.picture.Snapshot;
import org.pymemtck.reference.picture.Snapshot.Counting;
import org.pymemtck.reference.picture.Snapshot.HeapObject;

/**
 * Decides which node stands for each object of a scenario. An object keeps its node for life, so
 * that the picture holds still. Many that were made together share one.
 */
final class Cast {
  /** The most objects of one making that get a node each. */
  private static final int MOST_APART = 3;

  private static final int MOST_NODES = 14;
  private static final int MOST_RUNS = 10;
  private static final Role OTHERS = new Role("others", "others");

  /** Whoever had a block that was taken and given up within one step. */
  private static final Role UNSEEN = new Role("", "");

  /** A node. */
  record Role(String key, String label) {}

  private record Making(String name, String type, boolean global) {}

  private final Names names;
  private final Map<Integer, Role> byLife = new HashMap<>();
  private final Map<Long, Role> lastAtAddress = new HashMap<>();
  private final List<Role> roles = new ArrayList<>(List.of(OTHERS));
  private final Map<String, Integer> namesUsed = new HashMap<>();

  /** The groups that the running step has made, which its later objects join. */
  private final Map<Making, Role> makings = new HashMap<>();

  /** Global objects by address. They never end, so they stay drawn when nothing holds them. */
  private final Map<Long, HeapObject> globals = new LinkedHashMap<>();

  private boolean withTables;

  Cast(Names names) {
    this.names = names;
  }

  /** Gives keys tables nodes too, which outside the rules on dicts would only be in the way. */
  void admitTables() {
    withTables = true;
  }

  /** Gives roles to the objects that need a node and have none. */
  void admit(Snapshot snapshot) {
    Map<Long, String> slotNames = new HashMap<>();
    Set<Long> onStack = new HashSet<>();
    Map<Long, HeapObject> inOrder = new LinkedHashMap<>();
    for (Snapshot.InterpreterState interpreter : snapshot.interpreters()) {
      interpreter
          .slots()
          .forEach(
              (slot, address) -> {
                if (!names.ofSlot(slot).isEmpty()) {
                  slotNames.putIfAbsent(address, names.ofSlot(slot));
                  inOrder.put(address, snapshot.objects().get(address));
                }
              });
      interpreter.variables().values().forEach(word -> onStack.add(word.object()));
    }
    inOrder.putAll(snapshot.objects());
    if (withTables) {
      nameTables(inOrder.values(), slotNames);
    }
    Map<Making, List<HeapObject>> newcomers = new LinkedHashMap<>();
    for (HeapObject object : inOrder.values()) {
      HeapObject known = globals.get(object.address());
      if (known != null) {
        byLife.put(object.life(), byLife.get(known.life()));
      }
      String name = slotNames.getOrDefault(object.address(), names.ofWatched(object.life()));
      boolean wanted = !name.isEmpty() || onStack.contains(object.address()) || isDrawn(object);
      if (wanted && roleOf(object) == null) {
        newcomers
            .computeIfAbsent(
                new Making(name, object.type(), object.counting() == Counting.GLOBAL),
                unused -> new ArrayList<>())
            .add(object);
      }
    }
    newcomers.forEach(this::cast);
    for (HeapObject object : snapshot.objects().values()) {
      lastAtAddress.compute(object.address(), (address, earlier) -> roleOf(object));
      if (object.counting() == Counting.GLOBAL && roleOf(object) != null) {
        globals.putIfAbsent(object.address(), object);
      }
    }
  }

  /** Objects that come after this are of another making. */
  void endMakings() {
    makings.clear();
  }

  @Nullable Role roleOf(HeapObject object) {
    return byLife.get(object.life());
  }

  /** The objects of each node that has any, in the order in which the nodes came to be. */
  Map<Role, List<HeapObject>> inOrder(Snapshot snapshot) {
    Map<Role, List<HeapObject>> members = new LinkedHashMap<>();
    roles.forEach(role -> members.put(role, new ArrayList<>()));
    Map<Long, HeapObject> objects = new LinkedHashMap<>(globals);
    objects.putAll(snapshot.objects());
    for (HeapObject object : objects.values()) {
      List<HeapObject> fellows = members.get(roleOf(object));
      if (fellows != null) {
        fellows.add(object);
      }
    }
    members.values().removeIf(List::isEmpty);
    return members;
  }

  List<String> keysOf(Set<Integer> lives) {
    Set<@Nullable Role> found = new HashSet<>();
    lives.forEach(life -> found.add(byLife.get(life)));
    return roles.stream().filter(found::contains).map(Role::key).toList();
  }

  /** What a ring or a list has at these addresses, or had there last. */
  List<Shape.Run> runs(List<Long> addresses) {
    List<Shape.Run> runs = new ArrayList<>();
    for (long address : addresses) {
      Role role = lastAtAddress.getOrDefault(address, UNSEEN);
      Shape.Run one = new Shape.Run(role.key(), role.label(), 1, false);
      int last = runs.size() - 1;
      if (last >= 0 && runs.get(last).node().equals(role.key())) {
        runs.set(last, joined(runs.get(last), one, false));
      } else {
        runs.add(one);
      }
    }
    if (runs.size() <= MOST_RUNS) {
      return runs;
    }
    Map<String, Shape.Run> byNode = new LinkedHashMap<>();
    runs.forEach(run -> byNode.merge(run.node(), run, (one, other) -> joined(one, other, true)));
    return List.copyOf(byNode.values());
  }

  private static Shape.Run joined(Shape.Run one, Shape.Run other, boolean scattered) {
    return new Shape.Run(one.node(), one.label(), one.length() + other.length(), scattered);
  }

  /** A keys table goes by the first dict or class that has it. */
  private static void nameTables(Collection<HeapObject> objects, Map<Long, String> byAddress) {
    for (HeapObject owner : objects) {
      String name = byAddress.get(owner.address());
      if (name != null && owner.table() != 0) {
        byAddress.putIfAbsent(owner.table(), name + ".keys");
      }
    }
  }

  /** A scalar with no name is written into what holds it, and needs no node. */
  private boolean isDrawn(HeapObject object) {
    return object.type().equals(HeapObject.KEYS_TABLE) ? withTables : object.value().isEmpty();
  }

  private void cast(Making making, List<HeapObject> objects) {
    if (roles.size() > MOST_NODES && making.name().isEmpty()) {
      objects.forEach(object -> byLife.put(object.life(), OTHERS));
    } else if (objects.size() > MOST_APART || makings.containsKey(making)) {
      Role group =
          makings.computeIfAbsent(
              making, unused -> newRole(making.global() ? "shared" : making.name()));
      objects.forEach(object -> byLife.put(object.life(), group));
    } else {
      for (int index = 0; index < objects.size(); index++) {
        HeapObject object = objects.get(index);
        boolean indexed = objects.size() > 1 && !making.name().isEmpty();
        String name = making.name() + (indexed ? "[" + index + "]" : "");
        byLife.put(object.life(), newRole(making.global() ? object.value() : name));
      }
    }
  }

  /** A number tells apart the nodes that have no name, or one that was in use. */
  private Role newRole(String name) {
    int uses = namesUsed.merge(name, 1, Integer::sum);
    String label = uses == 1 && !name.isEmpty() ? name : (name + " #" + uses).strip();
    Role role = new Role("node " + roles.size(), label);
    roles.add(role);
    return role;
  }
}
