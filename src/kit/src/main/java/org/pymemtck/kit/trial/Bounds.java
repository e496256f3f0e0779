package org.pymemtck.kit.trial;

import java.util.HashMap;
import java.util.Map;

/** How long growth is watched before it counts as a leak. */
final class Bounds {
  /** The largest cache in the standard library that the catalogue fills has 1,024 entries. */
  private static final int CATALOGUE_CACHE = 1_100;

  private static final int USUAL_CACHE = 10_000;

  /** A cache up to this size is waited for if the user's file or a live cache names its size. */
  private static final int LARGEST_CACHE = 1 << 20;

  /** What is kept only in a cycle is seldom in a cache. */
  private static final int CACHE_OF_CYCLES = 300;

  /** Growth of this much is a leak, or a cache that no one could tell from one. */
  private static final int MOST_MEBIBYTES = 512;

  private static final int WARM_UP = 4;

  private Bounds() {}

  /**
   * The bounds of an experiment that looks for growth.
   *
   * @param screen the calls of each case that must leave something for it to be watched further
   * @param first the calls of the first round then
   */
  static Map<String, Integer> forGrowth(boolean bundled, int screen, int first) {
    Map<String, Integer> bounds = new HashMap<>();
    bounds.put("screen", screen);
    bounds.put("warmUp", WARM_UP);
    bounds.put("first", first);
    bounds.put("cache", bundled ? CATALOGUE_CACHE : USUAL_CACHE);
    bounds.put("largestCache", bundled ? CATALOGUE_CACHE : LARGEST_CACHE);
    bounds.put("cycles", CACHE_OF_CYCLES);
    bounds.put("mebibytes", MOST_MEBIBYTES);
    return bounds;
  }
}
