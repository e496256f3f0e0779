package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.BundledProfiles;
import org.pymemtck.kit.results.Results.Setting;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.SettingSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.spi.Descriptor;

/** The limits, behaviours and exclusions that a run is judged by. */
@API(status = INTERNAL)
public final class Profile {
  private final String name;
  private final Specification specification;
  private final Map<String, Setting> settings = new LinkedHashMap<>();

  private final ById<String> exclusions = new ById<>();
  private final ById<KnownFault> faults = new ById<>();
  private final List<String> lineage = new ArrayList<>();
  private List<Audience> audiences = List.of();
  private String description = "";
  private Set<String> levels = Set.of("language", "detail");
  private String levelsReason = "";

  Profile(String name, Specification specification) {
    this.name = name;
    this.specification = specification;
    for (SettingSpec each : specification.settings().values()) {
      settings.put(each.name(), new Setting(each.name(), each.documented(), each.documented(), ""));
    }
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** This profile's name, then those that it extends, nearest first. */
  public List<String> lineage() {
    return List.copyOf(lineage);
  }

  /** The features whose settings this profile fills in. */
  public Specification specification() {
    return specification;
  }

  /** Every limit and behaviour, with the value in force. */
  public List<Setting> settings() {
    return List.copyOf(settings.values());
  }

  /** One limit or behaviour. */
  public Setting setting(String setting) {
    Setting found = settings.get(setting);
    if (found == null) {
      throw new InputException(
          "no feature declares \""
              + setting
              + "\"."
              + Spelling.suggest(setting, settings.keySet()));
    }
    return found;
  }

  /** The number in force for a limit. */
  public long limit(String limit) {
    String value = setting(limit).value();
    if (!SettingSpec.isWholeNumber(value)) {
      throw new InputException("\"" + limit + "\" is a behaviour, not a number");
    }
    return Long.parseLong(value);
  }

  /** The choice in force for a behaviour. */
  public String behaviour(String behaviour) {
    return setting(behaviour).value();
  }

  /** Why the scenario is not applicable, if it is not. */
  public Optional<String> exclusion(ScenarioSpec scenario) {
    return exclusions.of(
        scenario, levels.contains(scenario.level()) ? Optional.empty() : Optional.of(levelsReason));
  }

  /** This profile's {@code known} lines, and the table's rows for the releases that it is for. */
  public KnownFaults knownFaults(Descriptor implementation) {
    return new KnownFaults(faults, audiences, implementation);
  }

  /** Every id that this profile excludes, puts back or lists as known. */
  public List<String> namedIds() {
    return Stream.concat(exclusions.ids(), faults.ids()).toList();
  }

  /**
   * Whether any applicable scenario speaks of the setting. If none does, its value means nothing.
   */
  public boolean uses(String setting) {
    return specification.outlines().stream()
        .flatMap(outline -> outline.rows().stream())
        .anyMatch(
            scenario ->
                exclusion(scenario).isEmpty()
                    && scenario.steps().stream().anyMatch(step -> step.text().contains(setting)));
  }

  /** Whether any scenario of a rule or outline is applicable. */
  public boolean applies(String id) {
    return specification.selectedBy(id).anyMatch(scenario -> exclusion(scenario).isEmpty());
  }

  /** Lays one file over what its ancestors said. */
  void apply(ProfileFile file) {
    lineage.add(0, file.name());
    description = file.description();
    for (ProfileLine line : file.settings()) {
      String documented = setting(line.key()).documented();
      settings.put(line.key(), new Setting(line.key(), line.value(), documented, line.reason()));
    }
    file.levels()
        .ifPresent(
            line -> {
              levels = Set.copyOf(line.values());
              levelsReason =
                  line.reason().isEmpty() ? "the profile leaves this level out" : line.reason();
            });
    if (BundledProfiles.TEXTS.containsKey(file.name())) {
      audiences = file.faulty();
    }
    exclusions.overlay(file.exclusions());
    faults.overlay(file.faults());
  }
}
