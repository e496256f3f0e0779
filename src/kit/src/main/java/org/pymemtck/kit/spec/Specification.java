package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.results.Areas;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.text.InputException;

/** The features of a run: their rules, scenarios and settings, in reading order. */
@API(status = INTERNAL)
public final class Specification {
  /** The newest edition. Each adds scenarios to the one before. */
  public static final int EDITION = 3;

  private static final List<String> TOPICS = List.of("INT", "STR", "SGL", "IMM", "RUN");

  private final List<FeatureSpec> features;
  private final List<OutlineSpec> outlines = new ArrayList<>();
  private final Map<String, Results.Rule> rules = new LinkedHashMap<>();
  private final Map<String, SettingSpec> settings = new LinkedHashMap<>();

  /** The ids that can be known without trying anything on a holder. */
  private final Set<String> writtenIds = new LinkedHashSet<>();

  /** Null for the catalogue alone, which is read only when it is needed. */
  private final @Nullable Holders holders;

  private static final class Bundled {
    static final Specification INSTANCE =
        new Specification(
            FeatureSources.bundled().stream()
                .map(FeatureReader::read)
                .sorted(
                    Comparator.comparing(
                            (FeatureSpec feature) -> Areas.ALL.indexOf(feature.source().area()))
                        .thenComparing(Specification::onlyRepeatsRules)
                        .thenComparing(feature -> topic(firstRule(feature)))
                        .thenComparing(Specification::firstRule, Ids.RULE_ORDER))
                .toList(),
            null);
  }

  private Specification(List<FeatureSpec> features, @Nullable Holders holders) {
    this.features = features;
    this.holders = holders;
    Map<String, ScenarioSpec> byId = new HashMap<>();
    for (FeatureSpec feature : features) {
      for (Results.Rule rule : feature.prose().rules()) {
        // Several bundled features may have a rule. The one that names its header explains it.
        if (feature.source().bundled() && !rule.header().isEmpty()) {
          rules.merge(rule.id(), rule, (first, later) -> first.header().isEmpty() ? later : first);
        } else {
          rules.putIfAbsent(rule.id(), rule);
        }
      }
      feature.settings().forEach(this::declare);
      outlines.addAll(feature.outlines());
      for (ScenarioSpec scenario : feature.scenarios()) {
        claimId(scenario, byId);
        writtenIds.add(scenario.rule());
        writtenIds.add(scenario.outline());
        if (!scenario.triedOnHolders()) {
          writtenIds.add(scenario.id());
        }
      }
    }
  }

  /** A row for holders and one for operations may share an id, since no function is both. */
  private static void claimId(ScenarioSpec scenario, Map<String, ScenarioSpec> byId) {
    for (String kind : Tags.EACH_SUBJECT) {
      boolean claims = !scenario.triedOnHolders() || scenario.tags().contains(kind);
      ScenarioSpec twin = claims ? byId.put(scenario.id() + kind, scenario) : null;
      if (twin != null) {
        throw new InputException(
            "%s: the id %s is taken by %s. Give one of them another name or an @id: tag."
                .formatted(scenario.place(), scenario.id(), twin.place()));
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
      all.add(FeatureReader.read(source, bundled().rules.keySet()));
    }
    return new Specification(all, holders);
  }

  /** The same features, tried on these holders and no others. */
  public Specification withHolders(Holders chosen) {
    return new Specification(features, chosen);
  }

  /** A copy of a declaration may lack the choices that a later kit added. */
  private void declare(SettingSpec setting) {
    SettingSpec earlier = settings.putIfAbsent(setting.name(), setting);
    if (earlier != null
        && !(earlier.documented().equals(setting.documented())
            && earlier.isLimit() == setting.isLimit()
            && earlier.choices().containsAll(setting.choices()))) {
      throw new InputException(
          "%s: \"%s\" is declared differently at %s. Another value belongs in a profile."
              .formatted(setting.place(), setting.name(), earlier.place()));
    }
  }

  /** Such a feature adds scenarios to rules that a reader should have met in another. */
  private static boolean onlyRepeatsRules(FeatureSpec feature) {
    return feature.prose().rules().stream().allMatch(rule -> rule.header().isEmpty());
  }

  private static String firstRule(FeatureSpec feature) {
    return feature.outlines().get(0).rows().get(0).rule();
  }

  private static int topic(String rule) {
    return TOPICS.indexOf(rule.substring(0, Math.max(0, rule.indexOf('-'))));
  }

  public List<FeatureSpec> features() {
    return features;
  }

  /** The scenarios and outlines as written. */
  public List<OutlineSpec> outlines() {
    return Collections.unmodifiableList(outlines);
  }

  /** The holders that outlines are tried on. */
  public Holders holders() {
    return holders == null ? Holders.bundled() : holders;
  }

  /** Whether any of the holders is a user's own. */
  public boolean hasOwnHolders() {
    return holders != null && !holders.all().stream().allMatch(Holder::bundled);
  }

  /** Whether any of them is one of the user's tests. */
  public boolean hasOwnTests() {
    return holders != null && holders.hasTests();
  }

  /** Every scenario, with each trial on a holder. There are thousands, made anew at each call. */
  public List<ScenarioSpec> scenarios() {
    return scenariosOf(anyRow -> true).toList();
  }

  /** The rows in which these ids can select something. A holder's id reaches into every rule. */
  public Predicate<ScenarioSpec> rowsReachedBy(Collection<String> ids) {
    Set<String> named = ids.stream().map(Ids::ruleOf).collect(Collectors.toSet());
    return rules.keySet().containsAll(named) ? row -> named.contains(row.rule()) : row -> true;
  }

  /** The scenarios of some rows, made only as they are asked for. */
  public Stream<ScenarioSpec> scenariosOf(Predicate<ScenarioSpec> rows) {
    return outlines.stream()
        .flatMap(outline -> outline.keeping(rows).scenarios(() -> holders().all()));
  }

  /** The scenarios that an id selects, made only as they are asked for. */
  public Stream<ScenarioSpec> selectedBy(String id) {
    Predicate<ScenarioSpec> rows = rowsReachedBy(Set.of(id));
    return outlines.stream()
        .map(outline -> outline.keeping(rows))
        .flatMap(outline -> outline.scenarios(() -> holdersFor(id)))
        .filter(scenario -> scenario.selectors().contains(id));
  }

  /** The rules by id. */
  public Map<String, Results.Rule> rules() {
    return Collections.unmodifiableMap(rules);
  }

  /** The limits and behaviours by name. */
  public Map<String, SettingSpec> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Every rule id, outline id and scenario id. There are thousands, made anew at each call. */
  public Set<String> ids() {
    Set<String> ids = new LinkedHashSet<>(writtenIds);
    scenarios().forEach(scenario -> ids.add(scenario.id()));
    return ids;
  }

  /** The ids that a misspelt one may stand for. Those of trials have a dot in them. */
  public Set<String> idsLike(String id) {
    return id.contains(".") ? ids() : Collections.unmodifiableSet(writtenIds);
  }

  /** Whether the id is that of a rule, an outline, a scenario, a holder or a holders file. */
  public boolean selectsAny(String id) {
    return writtenIds.contains(id) || selectedBy(id).findAny().isPresent();
  }

  /** An id with a dot in it names one holder, so the others need not be tried. */
  private List<Holder> holdersFor(String id) {
    return Stream.of(id.split("/", -1))
        .filter(part -> part.contains("."))
        .findFirst()
        .map(holder -> holders().under(holder))
        .orElseGet(() -> holders().all());
  }
}
