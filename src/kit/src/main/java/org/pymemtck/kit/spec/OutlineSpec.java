package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.holders.Holder;

/**
 * A scenario or outline as written. A plain scenario has one row.
 *
 * @param rows with {@code <holder>} left in those that are tried on holders
 */
@API(status = INTERNAL)
public record OutlineSpec(String name, int line, List<ScenarioSpec> rows) {

  /** The one scenario that stands for all its trials on holders, where none can be made. */
  public ScenarioSpec summary() {
    ScenarioSpec row = rows.stream().filter(ScenarioSpec::triedOnHolders).findFirst().orElseThrow();
    return new ScenarioSpec(
        row.outline(),
        row.outline(),
        row.rule(),
        row.level(),
        name,
        row.feature(),
        line,
        "",
        row.tags(),
        row.steps(),
        row.bundled(),
        null);
  }

  /** Whether any of its rows is tried on holders. */
  public boolean triedOnHolders() {
    return rows.stream().anyMatch(ScenarioSpec::triedOnHolders);
  }

  /** The same outline with some of its rows. */
  public OutlineSpec keeping(Predicate<ScenarioSpec> wanted) {
    return new OutlineSpec(name, line, rows.stream().filter(wanted).toList());
  }

  /** The rows that need no holder. */
  public Stream<ScenarioSpec> plainRows() {
    return rows.stream().filter(row -> !row.triedOnHolders());
  }

  /** The other rows, tried on each holder in turn. Holders are asked for only if there are any. */
  public Stream<ScenarioSpec> trials(Supplier<List<Holder>> holders) {
    if (!triedOnHolders()) {
      return Stream.empty();
    }
    return holders.get().stream()
        .flatMap(
            holder -> rows.stream().filter(row -> row.takes(holder)).map(row -> row.on(holder)));
  }

  /** The plain rows, then the trials. */
  public Stream<ScenarioSpec> scenarios(Supplier<List<Holder>> holders) {
    return Stream.concat(plainRows(), trials(holders));
  }
}
