package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.steps.ScenarioSteps.AMOUNT;
import static org.pymemtck.kit.steps.ScenarioSteps.NAME;
import static org.pymemtck.kit.steps.ScenarioSteps.NAMES;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Frames;
import org.pymemtck.spi.Frames.Deferred;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Interpreters;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Session;

/** Makes the objects that steps describe in words. */
@API(status = INTERNAL)
public final class ObjectMaker {
  /** What follows a singleton that is come by as a result, and not by its name. */
  public static final String AS_A_RESULT = ", as the result of an operation";

  /** The pattern of a singleton. */
  public static final String SINGLETON =
      "(?:None|True|False|NotImplemented|Ellipsis|the empty (?:tuple|bytes|frozenset))";

  private static final String KINDS = "(?:tuple subclass|dict subclass|tuple|list|dict|instance)";
  private static final String SIZED = "whose size is ";
  private static final String CONTENTS =
      ("(?: of " + NAMES + "| of all the " + NAME + "| " + SIZED + AMOUNT)
          + ("| of " + AMOUNT + " (?:items?|entry|entries|references to " + NAME + "))?");

  /** The pattern of one object's description. */
  public static final String OBJECT =
      (SINGLETON + "(?:" + AS_A_RESULT + ")?")
          + "|the integer -?\\d{1,15}|the character U\\+[0-9A-F]{4,5}"
          + "|the string (?:subclass )?\"\\w{2,64}\"|a new (?:string|integer|class|type|method)"
          + ("|another reference to " + NAME + "|what interning " + NAME + " gives|a null object")
          + ("|" + NAME + " inside " + AMOUNT + " levels of [^\\s,]+")
          + ("|a new " + KINDS + CONTENTS);

  /** The pattern of several containers' description, without their number. */
  public static final String CONTAINERS = "new " + KINDS + "(?:s|es)?" + CONTENTS;

  private static final Pattern CONTAINER =
      Pattern.compile("(?:a )?new (" + KINDS + ")(?:s|es)?(?: (?:of )?(.+))?");
  private static final Pattern NEST = Pattern.compile("\"(.+)\" inside (.+) levels of (.+)");

  /** Far above any cache of small integers. */
  private static final long LARGE = 1_000_000;

  private final World world;
  private int made;
  private @Nullable Integer lastTupleSize;
  private int none = -1;
  private int[] keys = {};

  public ObjectMaker(World world) {
    this.world = world;
  }

  /** Puts into an empty slot what a text that matches {@link #OBJECT} describes. */
  public void make(int slot, String description) {
    Matcher nest = NEST.matcher(description);
    String lastWord = description.substring(description.lastIndexOf(' ') + 1);
    if (nest.matches()) {
      Kind kind = EnumWords.parse(Kind.class, nest.group(3));
      int depth = ScenarioSteps.amountIn(nest.group(2), world).count();
      world.use(Containers.class).nest(slot, kind, depth, world.slot(nest.group(1)));
    } else if (description.startsWith("the integer ")) {
      scalars().integer(slot, Long.parseLong(lastWord), Scalars.IntegerWay.PARSE);
    } else if (description.startsWith("the character ")) {
      scalars()
          .character(slot, Integer.parseInt(lastWord.substring(2), 16), Scalars.CharacterWay.CHR);
    } else if (description.startsWith("the string subclass ")) {
      scalars().stringSubclass(slot, lastWord.replace("\"", ""));
    } else if (description.startsWith("the string ")) {
      scalars().string(slot, lastWord.replace("\"", ""));
    } else if (description.equals("a new string")) {
      scalars().string(slot, "text_" + ++made);
    } else if (description.equals("a new integer")) {
      scalars().integer(slot, LARGE + ++made, Scalars.IntegerWay.PARSE);
    } else if (description.equals("a new class")) {
      world.use(KeysTables.class).sharingClass(slot);
    } else if (description.equals("a new type") || description.equals("a new method")) {
      world.use(Frames.class).deferredObject(slot, EnumWords.parse(Deferred.class, lastWord));
    } else if (description.startsWith("another reference ")) {
      world.use(Identity.class).copy(slot, namedIn(description));
    } else if (description.startsWith("what interning ")) {
      world.use(Interpreters.class).intern(slot, namedIn(description));
    } else if (description.startsWith("a new ")) {
      makeContainers(slot, 1, description);
    } else if (description.endsWith(AS_A_RESULT)) {
      scalars()
          .singleton(
              slot, singleton(description.replace(AS_A_RESULT, "")), Scalars.SingletonWay.COMPUTED);
    } else if (!description.equals("a null object")) {
      scalars().singleton(slot, singleton(description), Scalars.SingletonWay.NAMED);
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
      throw new InputException("\"" + description + "\" describes no container");
    }
    Kind kind = EnumWords.parse(Kind.class, parts.group(1));
    String contents = parts.group(2);
    int[] values;
    if (contents == null) {
      values = new int[0];
    } else if (contents.startsWith("\"")) {
      values = ScenarioSteps.namesIn(contents).stream().mapToInt(world::slot).toArray();
    } else if (contents.startsWith("all the ")) {
      values =
          world.slots().members(ScenarioSteps.namesIn(contents)).stream()
              .mapToInt(Slots.Member::slot)
              .toArray();
    } else if (contents.startsWith(SIZED)) {
      values = nones(ScenarioSteps.amountIn(contents.substring(SIZED.length()), world).count());
    } else if (contents.endsWith("\"")) {
      String size = contents.substring(0, contents.indexOf(" references to "));
      values = repeated(namedIn(contents), ScenarioSteps.amountIn(size, world).count());
    } else {
      String size = contents.substring(0, contents.lastIndexOf(' '));
      values = nones(ScenarioSteps.amountIn(size, world).count());
    }
    if (kind == Kind.TUPLE) {
      lastTupleSize = values.length;
    }
    create(slot, count, kind, values);
  }

  int lastTupleSize() {
    return World.earlier(lastTupleSize, "make a tuple");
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
      throw new InputException("an instance has " + Containers.INSTANCE_FIELDS + " fields");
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

  private int namedIn(String description) {
    return world.slot(ScenarioSteps.namesIn(description).get(0));
  }

  private Scalars scalars() {
    return world.use(Scalars.class);
  }

  private static int[] repeated(int slot, int count) {
    if (count > Session.SLOTS) {
      throw new InputException(count + " items are more than a scenario can hold");
    }
    int[] slots = new int[count];
    Arrays.fill(slots, slot);
    return slots;
  }

  /** Slots with the strings key_0, key_1 and on. Each is allocated the first time it is needed. */
  public int[] keys(int count) {
    for (int index = keys.length; index < count; index++) {
      // The string may be refused for lack of memory, so it is noted only once it is there.
      int slot = world.slots().fresh();
      scalars().string(slot, "key_" + index);
      keys = Arrays.copyOf(keys, index + 1);
      keys[index] = slot;
    }
    return Arrays.copyOf(keys, count);
  }
}
