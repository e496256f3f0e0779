package org.pymemtck.assurance;

import static org.pymemtck.assurance.DocTables.table;

import java.util.Comparator;
import java.util.List;
import org.pymemtck.spi.Capability;

/** The table of docs/spi.md, from the SPI. */
final class SpiTables {
  private static final List<Javadocs> CAPABILITIES =
      Javadocs.ofPackage("spi", "org.pymemtck.spi").stream()
          .filter(source -> Capability.ALL.contains(source.type()))
          .sorted(Comparator.comparingInt(source -> Capability.ALL.indexOf(source.type())))
          .toList();

  private SpiTables() {}

  static String capabilities() {
    return table(
        List.of("Capability", "What it is for"),
        CAPABILITIES.stream().map(source -> List.of(link(source), source.firstSentence())));
  }

  private static String link(Javadocs source) {
    return "[%1$s](../src/spi/src/main/java/org/pymemtck/spi/%1$s.java)"
        .formatted(source.type().getSimpleName());
  }
}
