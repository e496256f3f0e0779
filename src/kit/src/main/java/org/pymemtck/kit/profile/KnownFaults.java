package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Symptom;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.spi.Descriptor;

/** The faults that one implementation is known to have under one profile. */
@API(status = INTERNAL)
public final class KnownFaults {
  private record Wildcard(IdPattern id, KnownFault row) {}

  private final ById<KnownFault> lines;
  private final Map<String, List<KnownFault>> rowsById = new HashMap<>();
  private final List<Wildcard> wildcards = new ArrayList<>();
  private final boolean ofTheProfilesRelease;

  /**
   * A release that the profile is for gets its own rows of the table. Anything else, such as a fork
   * or a later version, gets the rows of every release that the profile is for.
   */
  KnownFaults(ById<KnownFault> lines, List<Audience> audiences, Descriptor implementation) {
    this.lines = lines;
    Optional<Audience> own =
        Audience.onlyOf(implementation).filter(it -> audiences.stream().anyMatch(it::isAmong));
    this.ofTheProfilesRelease = own.isPresent();
    for (Audience release : own.map(List::of).orElse(audiences)) {
      FaultTable.rows().stream()
          .filter(row -> row.releases().stream().anyMatch(release::isAmong))
          .forEach(this::index);
    }
  }

  private void index(KnownFault row) {
    for (String id : row.ids()) {
      if (id.contains("*")) {
        wildcards.add(new Wildcard(IdPattern.of(id), row));
      } else {
        rowsById.computeIfAbsent(id, absent -> new ArrayList<>()).add(row);
      }
    }
  }

  /** Those that name the scenario. A profile's word on it replaces the table's. */
  public List<KnownFault> listedFor(ScenarioSpec scenario) {
    if (lines.speaksOf(scenario)) {
      return lines.of(scenario, Optional.empty()).stream().toList();
    }
    List<KnownFault> rows = new ArrayList<>();
    if (scenario.usersOwn()) {
      return rows;
    }
    scenario.selectors().forEach(id -> rows.addAll(rowsById.getOrDefault(id, List.of())));
    for (Wildcard wildcard : wildcards) {
      if (wildcard.id().names(scenario)) {
        rows.add(wildcard.row());
      }
    }
    return rows;
  }

  /** Why the scenario ended so, if every cause of its failure is a known fault. */
  public Optional<String> explanation(ScenarioSpec scenario, ScenarioResult outcome) {
    List<KnownFault> listed = listedFor(scenario);
    Set<String> reasons = new LinkedHashSet<>();
    for (String cause : Symptom.causesOf(outcome)) {
      Optional<KnownFault> fault =
          listed.stream().filter(each -> each.explains(outcome.status(), cause)).findFirst();
      if (fault.isEmpty()) {
        return Optional.empty();
      }
      reasons.add(fault.get().reason());
    }
    return Optional.of(String.join("; ", reasons));
  }

  /** Whether it is said of this very implementation, so that a pass is news. */
  public boolean isExpected(KnownFault fault) {
    return ofTheProfilesRelease || fault.releases().isEmpty();
  }
}
