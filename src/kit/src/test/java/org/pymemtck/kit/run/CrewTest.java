package org.pymemtck.kit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.UnavailableException;

class CrewTest {
  private final Idle first = new Idle(false);
  private final List<Idle> further = new CopyOnWriteArrayList<>();

  private Implementation another() {
    Idle another = new Idle(false);
    further.add(another);
    return another;
  }

  private static Implementation onANewThread(Crew crew) {
    return CompletableFuture.supplyAsync(crew::mine, job -> new Thread(job).start()).join();
  }

  @Test
  void eachThreadKeepsAnImplementationOfItsOwn() {
    try (Crew crew = new Crew(first, new Jobs(3, this::another))) {
      crew.prepareFor(3);

      assertThat(List.of(crew.mine(), onANewThread(crew), onANewThread(crew)))
          .doesNotHaveDuplicates();
      assertThat(crew.mine()).isSameAs(first);
    }
  }

  @Test
  void itClosesWhatItStartedWhetherUsedOrNotAndLeavesTheCallers() {
    try (Crew crew = new Crew(first, new Jobs(4, this::another))) {
      crew.prepareFor(4);
      crew.mine();
      onANewThread(crew);
    }

    assertThat(further).extracting(each -> each.closed).containsExactly(1, 1, 1);
    assertThat(first.closed).isZero();
  }

  @Test
  void aStartThatFailsInTheBackgroundThrowsItsOwnException() {
    UnavailableException cause = new UnavailableException("no room");
    try (EarlyStart start =
        new EarlyStart(
            () -> {
              throw cause;
            })) {
      assertThatThrownBy(start::take).isSameAs(cause);
    }
  }

  @Test
  void aSlowStartThatNobodyWaitsForIsClosedWhenItEnds() throws InterruptedException {
    CompletableFuture<Implementation> slow = new CompletableFuture<>();
    CompletableFuture<Thread> starter = new CompletableFuture<>();
    new EarlyStart(
            () -> {
              starter.complete(Thread.currentThread());
              return slow.join();
            })
        .close();

    slow.complete(first);

    starter.join().join();
    assertThat(first.closed).isOne();
  }
}
