package org.pymemtck.kit.steps;

import java.util.HashMap;
import java.util.Map;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.spi.Session;

/** Hands out a scenario's slots, each once, and knows them by the names that steps give them. */
public final class Slots {
  private final Map<String, Range> named = new HashMap<>();
  private int used;

  /** Slots in a row. */
  public record Range(int first, int count) {
    /** The slot at an index of the row. */
    public int at(int index) {
      return first + index;
    }
  }

  /** An empty slot with no name. */
  public int fresh() {
    return fresh(1);
  }

  /** The first of several empty slots in a row. */
  public int fresh(int count) {
    if (count > Session.SLOTS - used) {
      throw new BadInputException(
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
    bind(name, range);
    return range;
  }

  /** Gives a new name to slots. */
  public void bind(String name, Range range) {
    if (named.putIfAbsent(name, range) != null) {
      throw new BadInputException("the name \"" + name + "\" is in use: release it first");
    }
  }

  /** The slot of a name, or the first of its slots. */
  public int of(String name) {
    return range(name).first();
  }

  /** The slots of a name. */
  public Range range(String name) {
    Range range = named.get(name);
    if (range == null) {
      throw new BadInputException(
          "no object is held as \"" + name + "\" here." + Spelling.suggest(name, named.keySet()));
    }
    return range;
  }

  /** Frees a name whose slots are being emptied, and gives those slots. */
  public Range forget(String name) {
    Range range = range(name);
    named.remove(name);
    return range;
  }
}
