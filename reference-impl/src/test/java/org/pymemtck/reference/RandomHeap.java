package org.pymemtck.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.session.ReferenceSession;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Liveness;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Session;

/** Drives the reference at random, and keeps a plain graph of what should be there. */
final class RandomHeap {
  static final int SLOTS = 12;

  final Machine vm;
  final List<Node> nodes = new ArrayList<>();
  final Node[] slots = new Node[SLOTS];
  private final Session session;
  private final Random random;

  /** An object of the graph. Its watch has its number. */
  static final class Node {
    final int number;
    final long address;
    final Kind kind;
    final Node[] items;

    Node(int number, long address, Kind kind, Node[] items) {
      this.number = number;
      this.address = address;
      this.kind = kind;
      this.items = items;
    }
  }

  RandomHeap(String preset, long seed) {
    vm = new Machine(Presets.named(preset), Mode.DEFAULT);
    session = new ReferenceSession(vm);
    random = new Random(seed);
    use(Generations.class).setThresholds(new long[] {1 + random.nextInt(20), 2, 2});
  }

  <T extends Capability> T use(Class<T> capability) {
    return session.capability(capability);
  }

  void step() {
    int slot = random.nextInt(SLOTS);
    int[] full = IntStream.range(0, SLOTS).filter(each -> slots[each] != null).toArray();
    Node node = slots[slot];
    if (node == null) {
      make(slot, full);
    } else if (random.nextInt(3) == 0) {
      use(Identity.class).release(slot, 1);
      slots[slot] = null;
    } else if (node.kind == Kind.INSTANCE || node.kind == Kind.LIST) {
      int index = random.nextInt(node.items.length);
      int item = full[random.nextInt(full.length)];
      use(Containers.class).setItem(slot, index, item);
      node.items[index] = slots[item];
    } else if (random.nextInt(4) == 0) {
      use(Generations.class).collect(random.nextInt(3));
    }
  }

  private void make(int slot, int[] full) {
    Kind kind =
        full.length == 0
            ? Kind.INSTANCE
            : List.of(Kind.values()).get(random.nextInt(Kind.values().length));
    int[] items =
        kind == Kind.INSTANCE
            ? new int[0]
            : random.ints(1 + random.nextInt(7), 0, full.length).map(pick -> full[pick]).toArray();
    int[] arguments = items;
    if (kind == Kind.DICT || kind == Kind.DICT_SUBCLASS) {
      IntStream.range(0, items.length)
          .forEach(key -> use(Scalars.class).string(SLOTS + key, "key" + key));
      arguments =
          IntStream.range(0, 2 * items.length)
              .map(at -> at % 2 == 0 ? SLOTS + at / 2 : items[at / 2])
              .toArray();
    }
    use(Containers.class).create(slot, 1, kind, arguments);
    use(Identity.class).release(SLOTS, items.length);
    use(Liveness.class).watch(nodes.size(), slot);
    Node[] held =
        kind == Kind.INSTANCE
            ? new Node[Containers.INSTANCE_FIELDS]
            : Arrays.stream(items).mapToObj(item -> slots[item]).toArray(Node[]::new);
    slots[slot] = new Node(nodes.size(), use(Allocator.class).address(slot), kind, held);
    nodes.add(slots[slot]);
  }

  List<Node> alive() {
    return nodes.stream().filter(node -> use(Liveness.class).isAlive(node.number)).toList();
  }

  Set<Node> reachable() {
    Set<Node> seen = new HashSet<>();
    List<Node> pending = new ArrayList<>(Arrays.asList(slots));
    while (!pending.isEmpty()) {
      Node node = pending.remove(pending.size() - 1);
      if (node != null && seen.add(node)) {
        pending.addAll(Arrays.asList(node.items));
      }
    }
    return seen;
  }
}
