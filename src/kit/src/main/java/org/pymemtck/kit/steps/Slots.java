package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.Spectator;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.spi.Session;

/** Hands out a scenario's slots, each once, and knows them by the names that steps give them. */
@API(status = INTERNAL)
public final class Slots {
  private final Map<String, Range> named = new HashMap<>();
  private final Map<String, IntFunction<String>> labels = new HashMap<>();
  private final Spectator spectator;
  private int used;

  /** One of the objects that a name stands for, and what messages call it. */
  public record Member(int slot, String label) {}

  /** Slots in a row. */
  public record Range(int first, int count) {
    /** The slot at an index of the row. */
    public int at(int index) {
      return first + index;
    }
  }

  Slots(Spectator spectator) {
    this.spectator = spectator;
  }

  /** An empty slot with no name. */
  public int fresh() {
    return fresh(1);
  }

  /** The first of several empty slots in a row. */
  public int fresh(int count) {
    if (count > Session.SLOTS - used) {
      throw new InputException(
          "this step needs "
              + count
              + " more objects, and a scenario holds at most "
              + Session.SLOTS);
    }
    used += count;
    return used - count;
  }

  /** An empty slot for a new name. */
  public int define(String name) {
    return define(name, 1).first();
  }

  /** Empty slots for a new name that stands for several objects. */
  public Range define(String name, int count) {
    Range range = new Range(fresh(count), count);
    if (named.putIfAbsent(name, range) != null) {
      throw new InputException("the name \"" + name + "\" is in use: release it first");
    }
    spectator.namedSlots(name, range.first(), count);
    return range;
  }

  /** Says what messages call each object of a name, by its index. */
  public void label(String name, IntFunction<String> label) {
    labels.put(name, label);
  }

  /** The objects that a name stands for. */
  public List<Member> members(String name) {
    Range range = range(name);
    String quoted = "\"" + name + "\"";
    if (range.count() == 0) {
      throw standsForNothing(name);
    }
    IntFunction<String> label =
        labels.getOrDefault(
            name, index -> range.count() == 1 ? quoted : "number " + (index + 1) + " of " + quoted);
    return IntStream.range(0, range.count())
        .mapToObj(index -> new Member(range.at(index), label.apply(index)))
        .toList();
  }

  /** The slip of a step that is about each of no objects. */
  public static InputException standsForNothing(String name) {
    return new InputException("\"" + name + "\" stands for no object, so this step shows nothing");
  }

  /** The objects that several names stand for. */
  public List<Member> members(List<String> names) {
    return names.stream().flatMap(name -> members(name).stream()).toList();
  }

  /** Whether a name is in use. */
  public boolean holds(String name) {
    return named.containsKey(name);
  }

  /** The names that are now in use. */
  public Set<String> names() {
    return Set.copyOf(named.keySet());
  }

  /** The slot of a name, or the first of its slots. */
  public int of(String name) {
    return range(name).first();
  }

  /** The slots of a name. */
  public Range range(String name) {
    Range range = named.get(name);
    if (range == null) {
      throw new InputException(
          "no object is held as \"" + name + "\" here." + Spelling.suggest(name, named.keySet()));
    }
    return range;
  }

  /** Frees a name whose slots are being emptied, and gives those slots. */
  public Range forget(String name) {
    Range range = range(name);
    named.remove(name);
    labels.remove(name);
    return range;
  }
}
