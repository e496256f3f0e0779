package org.pymemtck.report.site.film;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stills of one film, in order. */
final class Reel {
  /** A still and its place: {@code row} is that of a loop, or -1. */
  private record Shot(int step, int row, boolean within, Stage.Still still) {}

  private final List<Shot> shots = new ArrayList<>();

  /** Adds the stills of a step that is still going on. */
  void add(int step, int row, List<Stage.Still> stills) {
    stills.forEach(still -> shots.add(new Shot(step, row, true, still)));
  }

  /** Makes the last still the picture after its step. */
  void endStep() {
    Shot last = shots.remove(shots.size() - 1);
    shots.add(new Shot(last.step(), -1, false, last.still()));
  }

  boolean looksAtAddresses() {
    return shots.stream().anyMatch(shot -> shot.still().attention().looksAtAddresses());
  }

  /** Leaves out what the scenario never looks at, and what each step leaves as it was. */
  List<Film.Frame> frames() {
    List<Shot> telling = shots.stream().filter(shot -> shot.still().isTelling()).toList();
    Map<Attention, Set<String>> worthShowing = worthShowing(telling);
    List<Film.Frame> frames = new ArrayList<>();
    Map<String, Shape> before = Map.of();
    @Nullable Attention last = null;
    for (Shot shot : telling) {
      Stage.Still still = shot.still();
      Set<String> wanted = worthShowing.getOrDefault(still.attention(), Set.of());
      boolean cut = !still.attention().equals(last);
      Map<String, Shape> earlier = cut ? Map.of() : before;
      Map<String, Shape> now = new LinkedHashMap<>();
      still.shapes().stream()
          .filter(shape -> wanted.contains(shape.key()))
          .forEach(shape -> now.put(shape.key(), shape));
      frames.add(
          new Film.Frame(
              shot.step(),
              shot.row(),
              shot.within(),
              still.caption(),
              cut,
              now.values().stream().filter(each -> !each.equals(earlier.get(each.key()))).toList(),
              earlier.keySet().stream().filter(key -> !now.containsKey(key)).toList(),
              still.read().stream().filter(wanted::contains).toList()));
      before = now;
      last = still.attention();
    }
    return frames;
  }

  private static Map<Attention, Set<String>> worthShowing(List<Shot> shots) {
    Map<Attention, Set<String>> keys = new HashMap<>();
    for (Shot shot : shots) {
      Attention attention = shot.still().attention();
      Set<String> wanted = keys.computeIfAbsent(attention, unused -> new HashSet<>());
      shot.still().shapes().stream()
          .filter(attention::isWorthShowing)
          .forEach(shape -> wanted.add(shape.key()));
    }
    return keys;
  }
}
