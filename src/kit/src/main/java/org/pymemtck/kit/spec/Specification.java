package org.pymemtck.kit.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.text.Spelling;

/** The features of a run: their rules, scenarios and settings, in reading order. */
public final class Specification {
  private static final List<String> TOPICS = List.of("INT", "STR", "SGL", "IMM", "RUN");

  private final List<FeatureSpec> features;
  private final List<ScenarioSpec> scenarios = new ArrayList<>();
  private final Map<String, Results.Rule> rules = new LinkedHashMap<>();
  private final Map<String, SettingSpec> settings = new LinkedHashMap<>();
  private final Set<String> ids = new LinkedHashSet<>();

  private static final class Bundled {
    static final Specification INSTANCE =
        new Specification(
            FeatureSources.bundled().stream()
                .map(FeatureReader::read)
                .sorted(
                    Comparator.comparing(
                            (FeatureSpec feature) -> Areas.ALL.indexOf(feature.source().area()))
                        .thenComparing(feature -> topic(firstRule(feature)))
                        .thenComparing(Specification::firstRule, Ids.RULE_ORDER))
                .toList());
  }

  private Specification(List<FeatureSpec> features) {
    this.features = features;
    Map<String, ScenarioSpec> byId = new HashMap<>();
    for (FeatureSpec feature : features) {
      feature.prose().rules().forEach(rule -> rules.putIfAbsent(rule.id(), rule));
      feature.settings().forEach(this::declare);
      for (ScenarioSpec scenario : feature.scenarios()) {
        ScenarioSpec twin = byId.put(scenario.id(), scenario);
        if (twin != null) {
          throw new BadInputException(
              "%s: the id %s is taken by %s. Give one of them another name or an @id: tag."
                  .formatted(scenario.place(), scenario.id(), twin.place()));
        }
        scenarios.add(scenario);
        ids.add(scenario.rule());
        ids.add(scenario.id());
      }
    }
  }

  /** The features that ship with the kit. */
  public static Specification bundled() {
    return Bundled.INSTANCE;
  }

  /** These features, and those in a user's folder or file. */
  public Specification with(Path usersOwn) {
    List<FeatureSpec> all = new ArrayList<>(features);
    for (FeatureSource source : FeatureSources.usersOwn(usersOwn)) {
      FeatureSpec feature = FeatureReader.read(source);
      feature.scenarios().forEach(this::refuseMisspeltRule);
      all.add(feature);
    }
    return new Specification(all);
  }

  /** Users may add rules under a prefix of their own. A new number under ours is a slip. */
  private void refuseMisspeltRule(ScenarioSpec scenario) {
    String rule = scenario.rule();
    String prefix = rule.substring(0, rule.indexOf('-') + 1);
    Set<String> ours = bundled().rules.keySet();
    if (!prefix.isEmpty() && !ours.contains(rule) && ours.contains(prefix + "1")) {
      throw new BadInputException(
          "%s: the kit has no rule %s.%s A rule of your own needs a prefix of its own."
              .formatted(scenario.place(), rule, Spelling.suggest(rule, ours)));
    }
  }

  private void declare(SettingSpec setting) {
    SettingSpec earlier = settings.putIfAbsent(setting.name(), setting);
    if (earlier != null
        && !(earlier.documented().equals(setting.documented())
            && earlier.choices().equals(setting.choices()))) {
      throw new BadInputException(
          "%s: \"%s\" is declared differently at %s. Another value belongs in a profile."
              .formatted(setting.place(), setting.name(), earlier.place()));
    }
  }

  private static String firstRule(FeatureSpec feature) {
    return feature.scenarios().get(0).rule();
  }

  private static int topic(String rule) {
    return TOPICS.indexOf(rule.substring(0, Math.max(0, rule.indexOf('-'))));
  }

  public List<FeatureSpec> features() {
    return features;
  }

  public List<ScenarioSpec> scenarios() {
    return Collections.unmodifiableList(scenarios);
  }

  /** The rules by id. */
  public Map<String, Results.Rule> rules() {
    return Collections.unmodifiableMap(rules);
  }

  /** The limits and behaviours by name. */
  public Map<String, SettingSpec> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Every rule id and scenario id. */
  public Set<String> ids() {
    return Collections.unmodifiableSet(ids);
  }

  /** Whether the id is that of a rule, an outline or a scenario. */
  public boolean selectsAny(String id) {
    return scenarios.stream().anyMatch(scenario -> scenario.selectors().contains(id));
  }
}
