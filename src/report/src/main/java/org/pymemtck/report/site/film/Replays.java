package org.pymemtck.report.site.film;

import static org.pymemtck.report.site.film.Demo.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.report.site.film.Demo.Goods;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Dicts;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.KeysTables;

/**
 * A step that measures by experiment makes thousands of objects, many times over, and clears them
 * away. This runs the trial that decides it once more, small enough to draw.
 */
final class Replays {
  static final String OPENING = "The experiment in small. ";
  static final String CAME_BACK = "old addresses that came back";
  static final String STAYED_AWAY = "blocks of tables that no rival got";

  private static final Pattern THRESHOLD =
      Pattern.compile("generation (\\d) is first collected .*");
  private static final Pattern LIMIT = Pattern.compile("an experiment on (.*) gives .*");
  private static final String GOODS = "(tuples of size \\d+|dicts(?: of \\d+ entr\\w+)?)";
  private static final Pattern FATE =
      Pattern.compile(
          "seen from outside, released "
              + GOODS
              + " (?:(come back as|are not given to) "
              + GOODS
              + "|.*)");
  private static final int FEW = 3;
  private static final int TUPLE_SIZE = 5;
  private static final int LARGEST_RIVAL = 32;

  private final Profile profile;
  private final Stage scenario;

  Replays(Profile profile, Stage scenario) {
    this.profile = profile;
    this.scenario = scenario;
  }

  /** The pictures of a step, if it is an experiment. Each caption starts with the opening. */
  Optional<List<Stage.Still>> of(String sentence, String opening) {
    Matcher threshold = THRESHOLD.matcher(sentence);
    Matcher limit = LIMIT.matcher(sentence);
    Matcher fate = FATE.matcher(sentence);
    if (!threshold.matches() && !limit.matches() && !fate.matches()) {
      return Optional.empty();
    }
    Demo demo = new Demo(profile);
    if (threshold.matches()) {
      new ThresholdDemo(demo, scenario.capability(Generations.class).thresholds())
          .pass(Integer.parseInt(threshold.group(1)));
    } else if (limit.matches()) {
      limit(demo, limit.group(1));
    } else {
      fate(demo, fate);
    }
    List<Stage.Still> stills = new ArrayList<>();
    for (Demo.Act act : demo.acts()) {
      for (Stage.Still still : act.stills()) {
        stills.add(
            still.saying((opening + OPENING + act.title() + ". " + still.caption()).strip()));
      }
    }
    return Optional.of(stills);
  }

  private void limit(Demo demo, String what) {
    switch (what) {
      case "the smallest shared integer" ->
          edge(demo, profile.limit("smallest cached integer"), -1);
      case "the largest shared integer" -> edge(demo, profile.limit("largest cached integer"), 1);
      case "the size of the largest kept tuple" -> {
        long largest = profile.limit("largest recycled tuple");
        for (long size : new long[] {largest, largest + 1}) {
          Goods goods = Goods.tuples(size);
          comeBack(demo, goods, release(demo, goods, 1));
        }
      }
      case "how many tuples of one size are kept" -> depth(demo, Goods.tuples(TUPLE_SIZE), "tuple");
      case "how many dicts are kept" -> depth(demo, Goods.dicts(0), "dict");
      case "how many keys tables are kept" -> keysDepth(demo);
      default -> throw new IllegalStateException("no picture of an experiment on " + what);
    }
  }

  private static void edge(Demo demo, long last, int direction) {
    Tours.askTwice(demo, last, "a", "b");
    Tours.askTwice(demo, last + direction, "c", "d");
  }

  private void depth(Demo demo, Goods goods, String list) {
    comeBack(demo, goods, release(demo, goods, profile.limit(list + " list depth") + FEW));
  }

  private static void fate(Demo demo, Matcher said) {
    Goods goods = goods(said.group(1));
    List<Long> old = release(demo, goods, FEW);
    if ("are not given to".equals(said.group(2))) {
      Goods others = goods(said.group(3));
      demo.make("others", FEW, others);
      long got = demo.blocks("others").stream().filter(old::contains).count();
      demo.kept(goods);
      demo.show(
          text("Make %d %s", FEW, others.plural()), text("%d of them get an old address.", got));
    }
    comeBack(demo, "come back as".equals(said.group(2)) ? goods(said.group(3)) : goods, old);
  }

  private static Goods goods(String words) {
    int size = Integer.parseInt("0" + words.replaceAll("\\D", ""));
    return words.startsWith("tuples") ? Goods.tuples(size) : Goods.dicts(size);
  }

  /**
   * Makes and releases some, lets rivals take what the allocator got, and gives their addresses.
   */
  private static List<Long> release(Demo demo, Goods goods, long count) {
    demo.make("old", count, goods);
    List<Long> old = demo.blocks("old");
    demo.show(text("Make %s, %,d in all, and note each address", goods.plural(), count), "");
    demo.release("old");
    demo.show("Release what was made", text("A free list keeps %,d.", demo.kept(goods)));
    makeRivals(demo, old, "");
    return old;
  }

  /** Tuple subclasses have no free list, and come in blocks of every small size. */
  private static void makeRivals(Demo demo, List<Long> old, String finding) {
    int slot = demo.reserve("rivals", FEW * (LARGEST_RIVAL + 1));
    for (int size = 0; size <= LARGEST_RIVAL; size++) {
      demo.use(Containers.class)
          .create(slot + FEW * size, FEW, Containers.Kind.TUPLE_SUBCLASS, new int[size]);
    }
    long taken = demo.blocks("rivals").stream().filter(old::contains).count();
    if (!finding.isEmpty()) {
      demo.stage.findings.add(finding, text("%,d", old.size() - taken));
    }
    demo.show(
        "Make rivals, objects of another type",
        text("They take what went back to the allocator: %,d of the %,d.", taken, old.size()));
  }

  private static void comeBack(Demo demo, Goods goods, List<Long> old) {
    demo.make("new", old.size(), goods);
    long back = demo.blocks("new").stream().filter(old::contains).count();
    demo.stage.findings.add(CAME_BACK, text("%,d", back));
    demo.show(
        text("Make as many new %s", goods.plural()),
        "Only a free list can give an old address now.");
  }

  private void keysDepth(Demo demo) {
    long count = profile.limit("keys list depth") + FEW;
    demo.stage.cast.admitTables();
    demo.make("dicts", count, Goods.dicts(1));
    KeysTables tables = demo.use(KeysTables.class);
    List<Long> old = demo.read("dicts", slot -> tables.keysTable(slot).address());
    demo.stage.findings.take();
    demo.show(text("Make %,d dicts, each with a keys table", count), "");
    for (int slot : demo.slotsOf("dicts")) {
      demo.use(Dicts.class).clear(slot);
    }
    demo.show(
        "Clear them",
        text("A free list keeps %,d tables.", demo.use(FreeLists.class).keysListLength()));
    makeRivals(demo, old, STAYED_AWAY);
  }
}
