package org.pymemtck.report.compare;

import static java.util.stream.Collectors.toSet;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.RunContext.Request;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.report.Digest;
import org.pymemtck.report.Outline;

/** Tells a scenario that the newer run left out on purpose from one that is gone. */
final class Omissions {
  private final Results after;
  private final Request asked;
  private final boolean sameTags;
  private final Set<String> rowsTried;

  Omissions(Results before, Results after) {
    this.after = after;
    this.asked = after.context().request();
    this.sameTags = asked.tags().equals(before.context().request().tags());
    this.rowsTried = after.scenarios().stream().map(Omissions::row).collect(toSet());
  }

  boolean isOnPurpose(ScenarioResult absent) {
    if (asked.rules().isEmpty() && asked.tags().isEmpty()) {
      // Older results say only that something was left out.
      return after.narrowed();
    }
    boolean named = asked.rules().isEmpty() || selectors(absent).anyMatch(asked.rules()::contains);
    boolean tagged = asked.tags().isEmpty() || sameTags || rowsTried.contains(row(absent));
    return !named || !tagged;
  }

  /** Results have no tags, but the trials of one row on the user's holders all have the same. */
  private static String row(ScenarioResult scenario) {
    return scenario.subject().isEmpty()
        ? scenario.id()
        : Outline.inCatalogue(scenario) + scenario.id().replaceFirst("/[^/.]+\\.[^/]+", "/*");
  }

  /** The ids by which {@code --rule} selects it. */
  private static Stream<String> selectors(ScenarioResult scenario) {
    String family = Digest.family(scenario);
    Stream<String> plain = Stream.of(scenario.id(), family, scenario.rule());
    int dot = family.indexOf('.');
    if (scenario.subject().isEmpty() || dot < 0) {
      return plain;
    }
    String holder = family.substring(family.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT);
    return Stream.concat(
        plain, Stream.of(holder, holder.split("\\.", 2)[0], Ids.normal(family.substring(0, dot))));
  }
}
