package org.pymemtck.adapter.contract;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.run.Need;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.kit.run.Scope;
import org.pymemtck.kit.run.Selection;
import org.pymemtck.kit.run.Spectator;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.remote.Relay;
import org.pymemtck.remote.wire.Operation;
import org.pymemtck.remote.wire.Request;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.PythonSource;

/** What scenarios need of an adapter. It is found by running them on the reference. */
@API(status = INTERNAL)
public final class Needs {
  private Needs() {}

  /** The scenarios of a default run, or those that some ids name. One stands for all holders. */
  public static List<ScenarioSpec> scenarios(String... ids) {
    try (Implementation reference = new ReferenceImplementation()) {
      return Selection.of(Specification.bundled(), Scope.of(ids)).planFor(reference).scenarios();
    }
  }

  /** Those of some scenarios that measure an invariant with the fewest operations. */
  public static List<ScenarioSpec> measuring(Invariant invariant, List<ScenarioSpec> scenarios) {
    List<String> ids = invariant.scenarios().stream().map(Ids::normal).toList();
    return scenarios.stream().filter(each -> !Collections.disjoint(ids, each.selectors())).toList();
  }

  /** The same for all four invariants, one after another. */
  public static List<ScenarioSpec> measuringAny(List<ScenarioSpec> scenarios) {
    return Stream.of(Invariant.values())
        .flatMap(each -> measuring(each, scenarios).stream())
        .toList();
  }

  /** What the four invariants need, in the order of first use. */
  public static Set<Need> ofTheInvariants() {
    return ofAll(measuringAny(scenarios()));
  }

  /** What any of the scenarios needs, in the order of first use. */
  public static Set<Need> ofAll(List<ScenarioSpec> scenarios) {
    Set<Need> needs = new LinkedHashSet<>();
    of(scenarios).values().forEach(needs::addAll);
    return needs;
  }

  /** What each scenario needs, by its id. The reference runs no Python: see {@link #ofPython}. */
  public static Map<String, Set<Need>> of(List<ScenarioSpec> scenarios) {
    Map<String, Set<Need>> needs = new LinkedHashMap<>();
    Set<Need> python = ofPython();
    scenarios.forEach(
        each -> needs.put(each.id(), each.needsPython() ? python : new LinkedHashSet<>()));
    Relay.Listener noting =
        (request, send) -> {
          if (!isAlwaysThere(request)) {
            requireNonNull(needs.get(ActiveRun.scenarioOfThisThread())).add(needOf(request));
          }
          return send.get();
        };
    try (Implementation reference = new Relay(new ReferenceImplementation(), noting)) {
      Runner.watch(
          reference,
          Profiles.load(Profiles.DOCUMENTED),
          scenarios.stream().filter(each -> !each.needsPython()).toList(),
          Spectator.NONE,
          result -> {});
    }
    return needs;
  }

  /** A scenario in Python is taken to need all that {@link PythonSource} makes compulsory. */
  public static Set<Need> ofPython() {
    Set<Need> needs = new LinkedHashSet<>();
    Contract.all().stream()
        .filter(each -> each.capability() == PythonSource.class && each.isAbstract())
        .forEach(each -> needs.add(new Need(each.name(), "")));
    return needs;
  }

  /** What a request needs. */
  public static Need needOf(Request request) {
    Operation operation = request.operation();
    return Need.of(
        operation.name(), index -> operation.fields().get(index).name(), request.arguments());
  }

  /** The operations of some needs, in the needs' order. */
  public static List<Contract> contractsOf(Collection<Need> needs) {
    List<String> names = new ArrayList<>(needs.stream().map(Need::operation).distinct().toList());
    return Contract.all().stream()
        .filter(each -> names.contains(each.name()))
        .sorted(Comparator.comparingInt(each -> names.indexOf(each.name())))
        .toList();
  }

  /** The words that some needs ask of one operation, such as {@code kind=tuple}. */
  public static List<String> wordsOf(String operation, Collection<Need> needs) {
    return needs.stream()
        .filter(need -> need.operation().equals(operation))
        .flatMap(need -> need.eachWord().stream())
        .distinct()
        .toList();
  }

  private static boolean isAlwaysThere(Request request) {
    return request.operation() == Operation.CLOSE
        || request.equals(Request.of(Operation.OPEN, Mode.DEFAULT));
  }
}
