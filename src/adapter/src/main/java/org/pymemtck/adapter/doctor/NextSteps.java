package org.pymemtck.adapter.doctor;

import static java.util.stream.Collectors.toCollection;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.adapter.contract.Needs;
import org.pymemtck.kit.run.Need;

/** Puts the operations that an adapter lacks in the order that opens the most scenarios soonest. */
@API(status = INTERNAL)
public final class NextSteps {
  /**
   * One operation to add.
   *
   * @param words those of its words that are missing, such as {@code kind=tuple}
   * @param opens how many more scenarios can run once this and the steps before it are taken
   * @param neededBy how many of the scenarios that cannot run today need it
   */
  public record Step(String operation, List<String> words, int opens, int neededBy) {}

  private final List<Set<Need>> atFirst;
  private final List<Set<Need>> blocked = new ArrayList<>();

  /** Takes what is missing for each scenario that cannot run. */
  NextSteps(Collection<Set<Need>> missing) {
    atFirst = List.copyOf(missing);
    missing.forEach(each -> blocked.add(new LinkedHashSet<>(each)));
  }

  /** The steps that add these needs, in their order. */
  List<Step> add(Collection<Need> needs) {
    return operationsOf(needs).stream().map(operation -> take(operation, needs)).toList();
  }

  /** The steps for all that is still missing. Each round is the best buy of scenarios. */
  List<Step> addTheRest() {
    List<Step> steps = new ArrayList<>();
    while (!blocked.isEmpty()) {
      List<Set<String>> wants = blocked.stream().map(NextSteps::operationsOf).toList();
      Set<String> best =
          wants.stream()
              .distinct()
              .max(
                  Comparator.comparingDouble(
                      some ->
                          (double) wants.stream().filter(some::containsAll).count() / some.size()))
              .orElseThrow();
      List<Need> needs = blocked.stream().flatMap(Set::stream).distinct().toList();
      best.forEach(operation -> steps.add(take(operation, needs)));
    }
    return steps;
  }

  private Step take(String operation, Collection<Need> needs) {
    List<Need> taken = needs.stream().filter(need -> need.operation().equals(operation)).toList();
    int before = blocked.size();
    blocked.forEach(each -> taken.forEach(each::remove));
    blocked.removeIf(Set::isEmpty);
    long neededBy =
        atFirst.stream().filter(each -> taken.stream().anyMatch(each::contains)).count();
    return new Step(
        operation, Needs.wordsOf(operation, taken), before - blocked.size(), (int) neededBy);
  }

  private static Set<String> operationsOf(Collection<Need> needs) {
    return needs.stream().map(Need::operation).collect(toCollection(LinkedHashSet::new));
  }
}
