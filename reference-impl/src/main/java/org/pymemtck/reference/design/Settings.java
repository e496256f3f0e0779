package org.pymemtck.reference.design;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * The numbers and design choices of one runtime.
 *
 * @param name the name of the preset
 * @param largestCachedInteger the last integer in the cache
 * @param tupleListDepth how many tuples of each size are kept for reuse
 * @param youngThreshold the default threshold of generation 0
 * @param traits where the design departs from the documented one
 */
@API(status = INTERNAL)
public record Settings(
    String name,
    int largestCachedInteger,
    int tupleListDepth,
    int youngThreshold,
    Set<Trait> traits) {

  /** Keeps its own copy of the traits. */
  public Settings {
    Set<Trait> copy = EnumSet.noneOf(Trait.class);
    copy.addAll(traits);
    traits = Collections.unmodifiableSet(copy);
  }

  /** The same under another name. */
  public Settings named(String newName) {
    return new Settings(newName, largestCachedInteger, tupleListDepth, youngThreshold, traits);
  }

  /** The same with another end to the integer cache. */
  public Settings withLargestCachedInteger(int largest) {
    return new Settings(name, largest, tupleListDepth, youngThreshold, traits);
  }

  /** The same with tuple lists of another depth. */
  public Settings withTupleListDepth(int depth) {
    return new Settings(name, largestCachedInteger, depth, youngThreshold, traits);
  }

  /** The same with another threshold for generation 0. */
  public Settings withYoungThreshold(int threshold) {
    return new Settings(name, largestCachedInteger, tupleListDepth, threshold, traits);
  }

  /** The same with these traits too. */
  public Settings with(Trait... added) {
    Set<Trait> changed = new HashSet<>(traits);
    changed.addAll(List.of(added));
    return new Settings(name, largestCachedInteger, tupleListDepth, youngThreshold, changed);
  }

  /** The same without these traits. */
  public Settings without(Trait... removed) {
    Set<Trait> changed = new HashSet<>(traits);
    changed.removeAll(List.of(removed));
    return new Settings(name, largestCachedInteger, tupleListDepth, youngThreshold, changed);
  }

  /** Whether the design has the trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
