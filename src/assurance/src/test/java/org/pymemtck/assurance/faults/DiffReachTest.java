package org.pymemtck.assurance.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.search.diff.Campaign;
import org.pymemtck.search.diff.Finding;
import org.pymemtck.search.diff.Reach;
import org.pymemtck.spi.Implementation;

/** How many of the catalogue's faults random programs find, with no scenario's help. */
class DiffReachTest {

  private static final int PROGRAMS = 1000;

  /** The whole catalogue takes minutes, so without this only each rule's first fault is tried. */
  private static final boolean EVERY_FAULT = Boolean.getBoolean("everyFault");

  @Test
  void fourInFiveAreFoundAndEachFeatureFileShowsItsFault(@TempDir Path folder) throws IOException {
    Set<String> rules = new HashSet<>();
    List<Fault> reachable =
        Fault.catalogue().stream()
            .filter(fault -> Reach.includes(fault.rule()))
            .filter(fault -> rules.add(fault.rule()) || EVERY_FAULT)
            .toList();
    List<Fault> missed = new ArrayList<>();
    for (Fault fault : reachable) {
      Campaign campaign = new Campaign(fault.runtime(), Profiles.load("documented"), 200);
      Optional<Finding> finding =
          LongStream.rangeClosed(1, PROGRAMS)
              .mapToObj(campaign::run)
              .flatMap(Optional::stream)
              .findFirst();
      if (finding.isEmpty()) {
        missed.add(fault);
        continue;
      }
      Path file = Files.writeString(folder.resolve("found.feature"), finding.get().feature());
      assertThat(passes(new ReferenceImplementation(), file))
          .as("the reference on%n%s", finding.get().feature())
          .isTrue();
      assertThat(passes(fault.runtime(), file))
          .as("%s on%n%s", fault, finding.get().feature())
          .isFalse();
    }
    System.out.printf(
        "diff found %d of %d faults within reach, of %d in all. It missed %s%n",
        reachable.size() - missed.size(), reachable.size(), Fault.catalogue().size(), missed);
    assertThat(missed).hasSizeLessThanOrEqualTo(reachable.size() / 5);
  }

  private static boolean passes(Implementation implementation, Path feature) {
    return Tck.of(implementation).features(feature).rules(Finding.RULE).run().gate().passed();
  }
}
