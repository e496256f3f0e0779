package org.pymemtck.assurance;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.pymemtck.kit.profile.Audience;
import org.pymemtck.kit.profile.FaultTable;
import org.pymemtck.kit.profile.KnownFault;
import org.pymemtck.spi.Descriptor;

/** The tables of docs/findings.md, which are the table of known faults as a reader wants it. */
final class FindingsTable {
  /** The releases that the table was last measured on, and that still get fixes of every kind. */
  private static final List<Descriptor> NEWEST =
      List.of(
          new Descriptor("cpython", "3.14.8", ""),
          new Descriptor("cpython", "3.15.1", ""),
          new Descriptor("cpython", "3.14.8", "free-threaded"));

  /** The rows that share a cause. */
  private record Finding(List<KnownFault> rows) {
    KnownFault first() {
      return rows.get(0);
    }

    Stream<Audience> releases() {
      return rows.stream().flatMap(row -> row.releases().stream());
    }

    boolean isCurrent() {
      return NEWEST.stream()
          .map(release -> Audience.onlyOf(release).orElseThrow())
          .anyMatch(release -> releases().anyMatch(release::isAmong));
    }

    boolean crashes() {
      return rows.stream().anyMatch(KnownFault::crashes);
    }

    boolean isReported() {
      return !first().reports().isEmpty();
    }

    List<String> cells() {
      String cause = first().cause().replaceAll("[\\w.]*__\\w+__", "`$0`");
      String deliberate = first().deliberate();
      return List.of(
          (crashes() ? "**Crash:** " : "")
              + cause
              + (deliberate.isEmpty() ? "" : ". Deliberate: " + deliberate),
          releases()
              .filter(each -> releases().noneMatch(other -> isWider(other, each)))
              .map(FindingsTable::brief)
              .distinct()
              .collect(joining(", ")),
          first().reports().stream().map(FindingsTable::link).collect(joining(", ")),
          DocTables.code(first().ids().get(0)));
    }
  }

  private FindingsTable() {}

  static String ofCpython() {
    List<Finding> all =
        FaultTable.rows().stream()
            .filter(row -> row.releases().get(0).name().equals("cpython"))
            .collect(groupingBy(KnownFault::cause, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(Finding::new)
            .sorted(Comparator.comparing(each -> !each.crashes()))
            .toList();
    return Stream.of(
            section("Current, with no report found", all, true, false),
            section("Current and reported", all, true, true),
            section("Mended, with no report found", all, false, false),
            section("Mended and reported", all, false, true))
        .collect(joining("\n"));
  }

  private static String section(
      String title, List<Finding> all, boolean current, boolean reported) {
    List<Finding> some =
        all.stream()
            .filter(each -> each.isCurrent() == current && each.isReported() == reported)
            .toList();
    List<String> heads = List.of("Fault", "In", "Report", "A scenario");
    return "## %s (%d)\n\n%s"
        .formatted(title, some.size(), DocTables.table(heads, some.stream().map(Finding::cells)));
  }

  private static boolean isWider(Audience wide, Audience narrow) {
    return !wide.equals(narrow)
        && wide.first() <= narrow.first()
        && narrow.last() <= wide.last()
        && narrow.build().containsAll(wide.build());
  }

  private static String brief(Audience releases) {
    return releases.text().replace("cpython ", "").replace(" to ", "–");
  }

  private static String link(String report) {
    return report.replaceAll("(.+)#(\\d+)", "[$2](https://github.com/$1/issues/$2)");
  }
}
