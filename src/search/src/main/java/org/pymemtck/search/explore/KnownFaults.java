package org.pymemtck.search.explore;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pymemtck.kit.gate.Baseline;
import org.pymemtck.kit.gate.Baseline.Entry;
import org.pymemtck.kit.gate.Origin;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.spec.Specification;

/** What a baseline says of an exploration's faults. Its lines about anything else are left be. */
@API(status = INTERNAL)
public final class KnownFaults {
  private static final int FORMAT = 2;

  private final Baseline baseline;
  private final Set<String> found;
  private final boolean isWhole;

  /** {@code isWhole} if nothing was left out, so that a fault that was not found is gone. */
  public KnownFaults(Baseline baseline, List<Discovery> discoveries, boolean isWhole) {
    this.baseline = baseline;
    this.found = discoveries.stream().map(Discovery::id).collect(Collectors.toSet());
    this.isWhole = isWhole;
  }

  public boolean lists(String id) {
    return baseline.entries().stream().anyMatch(each -> each.id().equals(id));
  }

  /** The lines whose fault was not found. */
  public List<Entry> outdated() {
    return baseline.entries().stream()
        .filter(each -> isWhole && isOwn(each) && !found.contains(each.id()))
        .toList();
  }

  private static boolean isOwn(Entry entry) {
    return entry.id().contains("/explored.");
  }

  /** With a line for each fault, without the outdated lines, and with every comment. */
  public Baseline updated(String implementation) {
    List<Entry> entries = new ArrayList<>(baseline.entries());
    List<String> ending = new ArrayList<>(baseline.ending());
    for (Entry gone : outdated()) {
      entries.remove(gone);
      if (!gone.above().isEmpty() || !gone.beside().isEmpty()) {
        ending.addAll(gone.above());
        ending.add(("# no longer listed: " + gone.id() + "  " + gone.beside()).strip());
      }
    }
    found.stream()
        .filter(id -> !lists(id))
        .forEach(id -> entries.add(new Entry(id, Status.FAILED, "", "", 0, List.of(), "")));
    Origin own =
        new Origin(
            FORMAT,
            implementation,
            Exploration.PROFILE,
            Specification.EDITION,
            true,
            true,
            Set.of());
    boolean isNew =
        baseline.origin().format() < FORMAT && entries.stream().allMatch(KnownFaults::isOwn);
    return new Baseline(
        baseline.file(), isNew ? own : baseline.origin(), baseline.heading(), entries, ending);
  }
}
