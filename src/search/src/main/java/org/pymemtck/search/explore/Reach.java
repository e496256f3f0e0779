package org.pymemtck.search.explore;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** Which public callables returned at least once, and which of those were checked to the end. */
@API(status = INTERNAL)
public final class Reach {
  static final String NO_TIME = "the time ran out";

  /** So many of a module's public callables returned. */
  public record Count(String module, int reached, int all) {
    /** Whether any was reached, and at least that share. */
    public boolean meets(int percent) {
      return reached > 0 && 100L * reached >= (long) percent * all;
    }
  }

  private final Map<String, String> modules = new LinkedHashMap<>();
  private final Set<String> reached = new HashSet<>();
  private final Map<String, String> complaints = new HashMap<>();
  private final SortedMap<String, String> unfinished = new TreeMap<>();

  synchronized void take(Note note) {
    switch (note.word()) {
      case "callable" -> modules.putIfAbsent(note.name(), note.text());
      case "reached" -> reached.add(note.name());
      case "unreached" -> complaints.put(note.name(), note.text());
      default -> {}
    }
  }

  synchronized boolean has(String callable) {
    return reached.contains(callable);
  }

  synchronized void leaveUnreached(String callable, String reason) {
    complaints.put(callable, reason);
  }

  synchronized void leaveUnfinished(String subject, String reason) {
    unfinished.putIfAbsent(subject, reason);
  }

  /** The count for one of the named modules. */
  public synchronized Count of(String module) {
    List<String> all =
        modules.keySet().stream().filter(each -> module.equals(modules.get(each))).toList();
    return new Count(module, (int) all.stream().filter(reached::contains).count(), all.size());
  }

  /** The callables that never returned, each with the complaint of the call that came nearest. */
  public synchronized SortedMap<String, String> unreached() {
    SortedMap<String, String> unreached = new TreeMap<>();
    modules.keySet().stream()
        .filter(each -> !reached.contains(each))
        .forEach(each -> unreached.put(each, complaints.getOrDefault(each, NO_TIME)));
    return unreached;
  }

  /** The callables and classes whose checks were cut short, each with the reason. */
  public synchronized SortedMap<String, String> unfinished() {
    return new TreeMap<>(unfinished);
  }

  /** Whether nothing was left out for want of time. */
  public synchronized boolean isWhole() {
    return !unfinished.containsValue(NO_TIME) && !unreached().containsValue(NO_TIME);
  }

  /** A line for each callable: its name, whether it was reached, and what stood in the way. */
  public synchronized String table() {
    SortedMap<String, String> rows = new TreeMap<>();
    modules.keySet().forEach(each -> rows.put(each, "reached\t"));
    unfinished.forEach(
        (name, why) ->
            rows.put(name, (modules.containsKey(name) ? "reached\t" : "not counted\t") + why));
    unreached().forEach((name, why) -> rows.put(name, "not reached\t" + why.replace('\t', ' ')));
    StringBuilder table = new StringBuilder();
    rows.forEach((name, row) -> table.append(name).append('\t').append(row).append('\n'));
    return table.toString();
  }
}
