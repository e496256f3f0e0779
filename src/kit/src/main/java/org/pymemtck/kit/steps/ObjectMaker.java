package org.pymemtck.kit.steps;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Frames;
import org.pymemtck.spi.Frames.Deferred;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Session;

/** Makes the objects that steps describe in words. */
public final class ObjectMaker {
  private static final String SINGLETONS =
      "None|True|False|NotImplemented|Ellipsis|the empty (?:tuple|bytes|frozenset)";
  private static final String KINDS = "(?:tuple subclass|dict subclass|tuple|list|dict|instance)";
  private static final String CONTENTS =
      "(?: of (?:"
          + ScenarioSteps.NAMES
          + "|"
          + ScenarioSteps.AMOUNT
          + " (?:items?|entry|entries|references to "
          + ScenarioSteps.NAME
          + ")))?";

  /** The pattern of one object's description. */
  public static final String THING =
      "(?:"
          + SINGLETONS
          + "|the integer -?\\d{1,15}|the character U\\+[0-9A-F]{4,5}"
          + "|the string (?:subclass )?\"\\w{2,64}\"|a new (?:string|integer|class|type|method)"
          + "|another reference to "
          + ScenarioSteps.NAME
          + "|a new "
          + KINDS
          + CONTENTS
          + ")";

  /** The pattern of several containers' description, after their number. */
  public static final String CONTAINERS = "new " + KINDS + "(?:s|es)?" + CONTENTS;

  private static final Pattern CONTAINER =
      Pattern.compile("(?:a )?new (" + KINDS + ")(?:s|es)?(?: of (.+))?");

  /** Far above any cache of small integers. */
  private static final long LARGE = 1_000_000;

  private final World world;
  private int made;
  private int none = -1;
  private int[] keys = {};

  public ObjectMaker(World world) {
    this.world = world;
  }

  /** Puts into an empty slot what a text that matches {@link #THING} describes. */
  public void make(int slot, String thing) {
    Scalars scalars = world.use(Scalars.class);
    String lastWord = thing.substring(thing.lastIndexOf(' ') + 1);
    if (thing.startsWith("the integer ")) {
      scalars.integer(slot, Long.parseLong(lastWord), Scalars.IntegerWay.PARSE);
    } else if (thing.startsWith("the character ")) {
      scalars.character(
          slot, Integer.parseInt(lastWord.substring(2), 16), Scalars.CharacterWay.CHR);
    } else if (thing.startsWith("the string subclass ")) {
      scalars.stringSubclass(slot, lastWord.replace("\"", ""));
    } else if (thing.startsWith("the string ")) {
      scalars.string(slot, lastWord.replace("\"", ""));
    } else if (thing.equals("a new string")) {
      scalars.string(slot, "text_" + ++made);
    } else if (thing.equals("a new integer")) {
      scalars.integer(slot, LARGE + ++made, Scalars.IntegerWay.PARSE);
    } else if (thing.equals("a new class")) {
      world.use(KeysTables.class).sharingClass(slot);
    } else if (thing.equals("a new type") || thing.equals("a new method")) {
      world.use(Frames.class).deferredObject(slot, EnumWords.parse(Deferred.class, lastWord));
    } else if (thing.startsWith("another reference ")) {
      world.use(Identity.class).copy(slot, world.slot(ScenarioSteps.namesIn(thing).get(0)));
    } else if (thing.startsWith("a new ")) {
      makeContainers(slot, 1, thing);
    } else {
      scalars.singleton(slot, singleton(thing), Scalars.SingletonWay.NAMED);
    }
  }

  /** The singleton that a word or phrase such as "the empty tuple" names. */
  public static Singleton singleton(String phrase) {
    return EnumWords.parse(Singleton.class, phrase.replace("the ", "").replace("NotI", "Not I"));
  }

  /** Fills slots in a row with what a text that matches {@link #CONTAINERS} describes. */
  public void makeContainers(int slot, int count, String description) {
    Matcher parts = CONTAINER.matcher(description);
    if (!parts.matches()) {
      throw new BadInputException("\"" + description + "\" describes no container");
    }
    Kind kind = EnumWords.parse(Kind.class, parts.group(1));
    String contents = parts.group(2);
    int[] values;
    if (contents == null) {
      values = new int[0];
    } else if (contents.startsWith("\"")) {
      values = ScenarioSteps.namesIn(contents).stream().mapToInt(world::slot).toArray();
    } else if (contents.endsWith("\"")) {
      String size = contents.substring(0, contents.indexOf(" references to "));
      values =
          repeated(
              world.slot(ScenarioSteps.namesIn(contents).get(0)),
              ScenarioSteps.amountIn(size, world).count());
    } else {
      String size = contents.substring(0, contents.lastIndexOf(' '));
      values = nones(ScenarioSteps.amountIn(size, world).count());
    }
    create(slot, count, kind, values);
  }

  /** Makes containers of these values. A dict gets them under the first of {@link #keys}. */
  public void create(int slot, int count, Kind kind, int... values) {
    int[] items = values;
    if (kind == Kind.DICT || kind == Kind.DICT_SUBCLASS) {
      int[] strings = keys(values.length);
      items = new int[2 * values.length];
      for (int entry = 0; entry < values.length; entry++) {
        items[2 * entry] = strings[entry];
        items[2 * entry + 1] = values[entry];
      }
    } else if (kind == Kind.INSTANCE && values.length > Containers.INSTANCE_FIELDS) {
      throw new BadInputException("an instance has " + Containers.INSTANCE_FIELDS + " fields");
    }
    world.use(Containers.class).create(slot, count, kind, items);
  }

  /** A slot that holds None. */
  public int none() {
    if (none < 0) {
      none = world.slots().fresh();
      make(none, "None");
    }
    return none;
  }

  /** That slot, so many times. */
  public int[] nones(int count) {
    return repeated(none(), count);
  }

  /** Called when the slots of None and of the keys are out of reach, or emptied. */
  void forgetSharedSlots() {
    none = -1;
    keys = new int[0];
  }

  private static int[] repeated(int slot, int count) {
    if (count > Session.SLOTS) {
      throw new BadInputException(count + " items are more than a scenario can hold");
    }
    int[] slots = new int[count];
    Arrays.fill(slots, slot);
    return slots;
  }

  /** Slots with the strings key_0, key_1 and on. Each is allocated the first time it is needed. */
  public int[] keys(int count) {
    int known = keys.length;
    keys = Arrays.copyOf(keys, Math.max(known, count));
    for (int index = known; index < count; index++) {
      keys[index] = world.slots().fresh();
      world.use(Scalars.class).string(keys[index], "key_" + index);
    }
    return Arrays.copyOf(keys, count);
  }
}
