package org.pymemtck.report.site.film;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Layout;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Scalars;

/** A short program of the site's own, run and filmed on a new runtime of the reference. */
final class Demo {
  /** One thing that was done, and its pictures. */
  record Act(String title, List<Stage.Still> stills) {}

  /** Containers of a kind and size, each with None for its items. */
  record Goods(Kind kind, int size) {
    static Goods tuples(long size) {
      return new Goods(Kind.TUPLE, (int) size);
    }

    static Goods dicts(int entries) {
      return new Goods(Kind.DICT, entries);
    }

    /** Such as "tuples of size 3". */
    String plural() {
      return kind == Kind.TUPLE
          ? "tuples of size " + size
          : size == 0 ? "empty dicts" : "dicts of " + size + (size == 1 ? " entry" : " entries");
    }
  }

  static final Goods INSTANCES = new Goods(Kind.INSTANCE, 0);

  private static final int NONE = 0;
  private static final int MOST_KEYS = 1000;

  final Stage stage;
  private final List<Act> acts = new ArrayList<>();
  private final Map<String, int[]> slots = new HashMap<>();
  private int keys;
  private int nextSlot = NONE + 1 + MOST_KEYS;

  Demo(Profile profile) {
    stage = new Stage(profile, Mode.DEFAULT, new Names());
    use(Generations.class).setAutomatic(false);
    use(Scalars.class).singleton(NONE, Scalars.Singleton.NONE, Scalars.SingletonWay.NAMED);
  }

  /** Numbers are written alike in every locale. */
  static String text(String format, Object... values) {
    return String.format(Locale.ENGLISH, format, values);
  }

  <T extends Capability> T use(Class<T> capability) {
    return stage.capability(capability);
  }

  /** Takes the picture of what was done since the last one. */
  void show(String title, String caption) {
    acts.add(new Act(title, stage.shoot(caption)));
  }

  List<Act> acts() {
    return acts;
  }

  /** The first of some new slots that bear a name. */
  int reserve(String name, int count) {
    stage.names.nameSlots(name, nextSlot, count);
    slots.put(name, IntStream.range(nextSlot, nextSlot + count).toArray());
    nextSlot += count;
    return nextSlot - count;
  }

  void make(String name, long count, Goods goods) {
    int[] items = itemsOf(goods);
    use(Containers.class).create(reserve(name, (int) count), (int) count, goods.kind(), items);
  }

  void release(String... names) {
    for (String name : names) {
      IntStream.of(slotsOf(name)).forEach(slot -> use(Identity.class).release(slot, 1));
    }
  }

  int[] slotsOf(String name) {
    return slots.getOrDefault(name, new int[0]);
  }

  List<Long> read(String name, IntToLongFunction reading) {
    return IntStream.of(slotsOf(name)).mapToLong(reading).boxed().toList();
  }

  List<Long> addresses(String name) {
    return read(name, use(Allocator.class)::address);
  }

  /** Where the objects' blocks start, which is what one type can inherit from another. */
  List<Long> blocks(String name) {
    Allocator allocator = use(Allocator.class);
    List<Long> starts =
        read(name, slot -> allocator.address(slot) - use(Layout.class).prefixSize(slot));
    stage.findings.take();
    return starts;
  }

  /** The length of the list that keeps such containers. */
  int kept(Goods goods) {
    FreeLists lists = use(FreeLists.class);
    return goods.kind() == Kind.TUPLE
        ? lists.tupleListLength(goods.size())
        : lists.dictListLength();
  }

  /**
   * Makes the keys that dicts of up to this many entries need, so that they come as no surprise.
   */
  void prepareKeys(int entries) {
    for (; keys < entries; keys++) {
      use(Scalars.class).string(NONE + 1 + keys, "k" + keys);
    }
  }

  private int[] itemsOf(Goods goods) {
    if (goods.kind() != Kind.DICT) {
      return new int[goods.size()];
    }
    prepareKeys(goods.size());
    int[] pairs = new int[2 * goods.size()];
    Arrays.setAll(pairs, index -> index % 2 == 0 ? NONE + 1 + index / 2 : NONE);
    return pairs;
  }
}
