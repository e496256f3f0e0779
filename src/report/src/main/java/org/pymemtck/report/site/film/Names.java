package org.pymemtck.report.site.film;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** What one scenario calls its slots, its handles and the objects that it watches. */
final class Names {
  private record Row(String name, int end) {}

  private final NavigableMap<Integer, Row> rows = new TreeMap<>();
  private final Map<Integer, String> handles = new HashMap<>();
  private final Map<Integer, String> watchedLives = new HashMap<>();
  private final Map<Integer, Integer> livesByWatch = new HashMap<>();
  private final Set<Integer> closed = new HashSet<>();

  void nameSlots(String name, int first, int count) {
    rows.put(first, new Row(name, first + count));
  }

  void nameHandle(String name, int handle) {
    handles.put(handle, name);
  }

  /** An object that no slot holds any more is still known by the name of its watch. */
  void watch(int handle, int life) {
    watchedLives.putIfAbsent(life, ofHandle(handle));
    livesByWatch.put(handle, life);
  }

  int lifeWatchedBy(int handle) {
    return livesByWatch.getOrDefault(handle, 0);
  }

  /** A variable keeps its word when it is closed, so only the operations tell. */
  void setClosed(int variable, boolean isClosed) {
    if (isClosed) {
      closed.add(variable);
    } else {
      closed.remove(variable);
    }
  }

  /** Each of these gives the empty string for what has no name. */
  String ofSlot(int slot) {
    Map.Entry<Integer, Row> row = rows.floorEntry(slot);
    return row != null && slot < row.getValue().end() ? row.getValue().name() : "";
  }

  String ofHandle(int handle) {
    return handles.getOrDefault(handle, "");
  }

  String ofWatched(int life) {
    return watchedLives.getOrDefault(life, "");
  }

  boolean isClosed(int variable) {
    return closed.contains(variable);
  }
}
