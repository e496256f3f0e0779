package org.pymemtck.report.site.film;

import static org.pymemtck.report.site.film.Demo.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.report.site.film.Demo.Goods;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Scalars;

/**
 * For each invariant, a short program that goes up to its number and one past it. What a caption
 * says of the outcome is read from the runtime.
 */
final class Tours {
  private static final int TUPLE_SIZE = 3;
  private static final int OUTGROWS_SMALLEST_TABLE = 6;

  private final Profile profile;
  private final Demo demo;
  private final Map<String, String> values = new LinkedHashMap<>();

  Tours(Profile profile) {
    this.profile = profile;
    demo = new Demo(profile);
  }

  Film of(Invariant invariant) {
    switch (invariant) {
      case SMALL_INTEGERS -> integers();
      case TUPLE_LISTS -> tuples();
      case DICT_LISTS -> dicts();
      case THRESHOLDS -> thresholds();
    }
    Reel reel = new Reel();
    for (int step = 0; step < demo.acts().size(); step++) {
      reel.add(step, -1, demo.acts().get(step).stills());
      reel.endStep();
    }
    List<String> steps = demo.acts().stream().map(Demo.Act::title).toList();
    return new Film("", values, reel.looksAtAddresses(), steps, reel.frames());
  }

  private void integers() {
    long first = limit("smallest cached integer");
    long last = limit("largest cached integer");
    demo.stage.showCache();
    demo.show(
        "Start the runtime",
        text("The %,d integers from %d to %,d exist already.", last - first + 1, first, last));
    askTwice(demo, last, "a", "b");
    askTwice(demo, last + 1, "c", "d");
    askTwice(demo, first, "e", "f");
    askTwice(demo, first - 1, "g", "h");
    demo.release("a", "b", "c", "d", "e", "f", "g", "h");
    demo.use(Allocator.class).allocatedBlocks();
    demo.show("Release them all", "Those that were made anew are freed. The cached ones stay.");
  }

  /** Asks for one integer under two names. */
  static void askTwice(Demo demo, long value, String one, String other) {
    long blocks = demo.use(Allocator.class).allocatedBlocks();
    int slot = demo.reserve(one, 1);
    int otherSlot = demo.reserve(other, 1);
    demo.use(Scalars.class).integer(slot, value, Scalars.IntegerWay.PARSE);
    demo.use(Scalars.class).integer(otherSlot, value, Scalars.IntegerWay.PARSE);
    long taken = demo.use(Allocator.class).allocatedBlocks() - blocks;
    demo.show(
        text("Ask for %,d twice", value),
        (demo.use(Identity.class).same(slot, otherSlot)
                ? "Both names get the one cached object"
                : "It is outside the cache, so each name gets a new object")
            + text(", which takes %d blocks from the allocator.", taken));
  }

  private void tuples() {
    Goods goods = Goods.tuples(TUPLE_SIZE);
    fillAndOverflow(goods, limit("tuple list depth"), () -> demo.kept(goods));
    long largest = limit("largest recycled tuple");
    for (long size : new long[] {largest, largest + 1}) {
      demo.make("size " + size, 1, Goods.tuples(size));
      demo.show("Make a tuple of size " + size, "");
      demo.release("size " + size);
      demo.show(
          "Release it",
          demo.kept(Goods.tuples(size)) > 0
              ? "Each size has a list of its own, so there is room for it."
              : "No list keeps this size, so its block goes back to the allocator.");
    }
  }

  private void dicts() {
    demo.stage.cast.admitTables();
    demo.prepareKeys(OUTGROWS_SMALLEST_TABLE);
    Goods goods = Goods.dicts(1);
    limit("keys list depth");
    FreeLists lists = demo.use(FreeLists.class);
    fillAndOverflow(
        goods,
        limit("dict list depth"),
        () -> Math.min(lists.dictListLength(), lists.keysListLength()));
    demo.make("large", 1, Goods.dicts(OUTGROWS_SMALLEST_TABLE));
    demo.show(
        "Make a dict of 6 entries", "A table of 8 slots has room for 5, so this one is larger.");
    demo.release("large");
    lists.dictListLength();
    lists.keysListLength();
    demo.show(
        "Release it",
        "The dict is kept. Only tables of 8 slots are, so its table goes back to the allocator.");
  }

  private void fillAndOverflow(Goods goods, long depth, IntSupplier kept) {
    demo.make("first", 1, goods);
    demo.make("many", depth - 2, goods);
    demo.make("last", 1, goods);
    demo.make("extra", 1, goods);
    demo.show(
        text("Make %,d %s", depth + 1, goods.plural()), "That is one more than a list keeps.");
    demo.release("first");
    demo.show(
        "Release one", text("Its memory is kept for reuse: %,d of %,d.", kept.getAsInt(), depth));
    demo.release("many");
    demo.show(
        text("Release %,d more", depth - 2),
        text("That makes %,d of %,d. The allocator has had nothing back.", kept.getAsInt(), depth));
    List<Long> onTop = demo.addresses("last");
    demo.release("last");
    demo.show(
        text("Release number %,d", depth),
        text("It takes the last place: %,d of %,d.", kept.getAsInt(), depth));
    demo.release("extra");
    demo.use(Allocator.class).allocatedBlocks();
    demo.show(
        text("Release number %,d", depth + 1),
        text(
            "There is no room, so its memory goes back to the allocator. %,d are kept, as before.",
            kept.getAsInt()));
    demo.make("new", 1, goods);
    demo.show(
        "Make a new one",
        text(
            "It gets %s, and leaves %,d.",
            demo.addresses("new").equals(onTop) ? "the memory that was kept last" : "other memory",
            kept.getAsInt()));
  }

  private void thresholds() {
    long[] thresholds = new long[Generations.PERMANENT];
    Arrays.setAll(thresholds, age -> limit("generation " + age + " threshold"));
    ThresholdDemo climb = new ThresholdDemo(demo, thresholds);
    demo.show("Start with every count at 0", "Each bar fills as a count nears its threshold.");
    for (int generation = 0; generation < thresholds.length; generation++) {
      climb.pass(generation);
    }
  }

  private long limit(String name) {
    values.put(name, profile.setting(name).value());
    return profile.limit(name);
  }
}
