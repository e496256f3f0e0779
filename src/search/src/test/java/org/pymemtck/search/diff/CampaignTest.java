package org.pymemtck.search.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.Tck;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.reference.ReferenceImplementation;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

class CampaignTest {
  @TempDir Path folder;

  @Test
  void aWrongAnswerAboutAWeakReferenceIsFound() throws IOException {
    Finding finding = findAndReplay(spoiling("dereference", answer -> false));

    assertThat(finding.steps()).last().asString().contains("weak reference", "gives");
  }

  @Test
  void aCrashInAStepThatChecksNothingGivesAFeatureThatRuns() throws IOException {
    Finding finding =
        findAndReplay(
            spoiling(
                "weakReference",
                answer -> {
                  throw new IllegalStateException("crashed");
                }));

    assertThat(finding.operations()).isLessThanOrEqualTo(2);
    assertThat(finding.message()).isEqualTo("crashed");
  }

  private Finding findAndReplay(Implementation faulty) throws IOException {
    Campaign campaign = new Campaign(faulty, Profiles.load(Profiles.DOCUMENTED), 200);
    Finding finding =
        LongStream.rangeClosed(1, 200)
            .mapToObj(campaign::run)
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
    Path feature = Files.writeString(folder.resolve("found.feature"), finding.feature());

    assertThat(passes(new ReferenceImplementation(), feature)).isTrue();
    assertThat(passes(faulty, feature)).isFalse();
    return finding;
  }

  private static boolean passes(Implementation implementation, Path feature) {
    return Tck.of(implementation).features(feature).rules(Finding.RULE).run().gate().passed();
  }

  /** The reference, but for the answer to one operation. */
  private static Implementation spoiling(String operation, UnaryOperator<Object> spoil) {
    Implementation reference = new ReferenceImplementation();
    return new Implementation() {
      @Override
      public Descriptor describe() {
        return reference.describe();
      }

      @Override
      public Session open(Mode mode) {
        Session sound = reference.open(mode);
        return new Session() {
          @Override
          public <T extends Capability> T capability(Class<T> type) {
            return type.cast(
                Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (self, method, arguments) -> {
                      try {
                        Object answer = method.invoke(sound.capability(type), arguments);
                        return method.getName().equals(operation) ? spoil.apply(answer) : answer;
                      } catch (InvocationTargetException e) {
                        throw e.getCause();
                      }
                    }));
          }
        };
      }
    };
  }
}
