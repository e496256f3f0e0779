package org.pymemtck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Layout;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RemoteSessionTest {
  @TempDir Path folder;

  @Test
  void theChildSeesExactlyTheseLines() throws Exception {
    ShellChild child = new ShellChild(folder, "");
    ProcessBuilder command = child.command().command("sh", "-c", "tee \"$LOG\" | sh child.sh");
    command.environment().put("LOG", "seen");
    AtomicInteger cleanUps = new AtomicInteger();
    RemoteImplementation implementation =
        RemoteImplementation.start(command, Duration.ofSeconds(30), cleanUps::incrementAndGet);
    assertThat(implementation.describe()).isEqualTo(new Descriptor("shell", "1.2", ""));
    try (Session session = implementation.open(Mode.FREE_THREADED)) {
      session.capability(Scalars.class).integer(0, -6, Scalars.IntegerWay.POW_MODULO);
      session.capability(Containers.class).create(1, 2, Containers.Kind.LIST, new int[] {0, 0});
    }
    assertThat(cleanUps).hasValue(0);
    implementation.close();
    implementation.close();
    assertThat(cleanUps).hasValue(1);
    assertThat(Files.readString(folder.resolve("seen")))
        .isEqualTo(
            """
            {"op":"hello","protocol":1}
            {"op":"open","mode":"free-threaded"}
            {"op":"integer","slot":0,"value":-6,"way":"pow-modulo"}
            {"op":"create","slot":1,"count":2,"kind":"list","items":[0,0]}
            {"op":"close"}
            """);
  }

  @Test
  void declinedRequestsBecomeTheExceptionsOfTheSpi() throws Exception {
    ShellChild child =
        new ShellChild(
            folder,
            """
            *debug*) printf '{ "unsupported": "release build" }\\r\\n' ;;
            *collectAll*) echo '{"refused":"not now"}' ;;
            """);
    try (RemoteImplementation implementation = child.start()) {
      assertThatThrownBy(() -> implementation.open(Mode.DEBUG))
          .isInstanceOf(UnsupportedException.class)
          .hasMessage("release build");
      try (Session session = implementation.open(Mode.DEFAULT)) {
        assertThatThrownBy(session.capability(Collector.class)::collectAll)
            .isInstanceOf(RefusedException.class)
            .hasMessage("not now");
      }
    }
    assertThat(child.pids()).hasSize(1);
  }

  @Test
  void aPipelineOutgrowsBothPipesWithoutDeadlock() throws Exception {
    ShellChild child =
        ShellChild.on(folder, "length", "n=$((n+1)); printf '{\"value\":%d%3000s}\\n' $n ''");
    try (RemoteImplementation implementation = child.start();
        RemoteSession session = implementation.open(Mode.DEFAULT)) {
      Containers containers = session.capability(Containers.class);
      List<Reply> replies =
          session.pipelined(
              () -> {
                for (int i = 0; i < 4000; i++) {
                  assertThat(containers.length(i)).isZero();
                  if (i == 2000) {
                    containers.create(1, 1, Containers.Kind.LIST, new int[50_000]);
                  }
                }
              });
      assertThat(replies).hasSize(4001);
      assertThat(replies.get(2000).content()).isEqualTo(2001);
      assertThat(replies.get(2001)).isEqualTo(Reply.DONE);
      assertThat(replies.get(4000).content()).isEqualTo(4000);
      assertThat(containers.length(0)).isEqualTo(4001);
    }
  }

  @Test
  void aCrashInAPipelineIsLaidAtTheRightOperation() throws Exception {
    try (RemoteImplementation implementation =
        ShellChild.on(folder, "collectAll", "exit 3").start()) {
      try (RemoteSession session = implementation.open(Mode.DEFAULT)) {
        List<Reply> replies =
            session.pipelined(
                () -> {
                  session.capability(Layout.class).wordSize();
                  session.capability(Collector.class).collectAll();
                  for (int i = 0; i < 1000; i++) {
                    session.capability(Identity.class).release(i, 1);
                  }
                });
        assertThat(RemoteSession.valueOf(replies.get(0))).isEqualTo(8);
        assertThatThrownBy(() -> RemoteSession.valueOf(replies.get(1)))
            .hasMessageContainingAll("collectAll", "exit status 3");
        assertThat(replies.subList(1, 1002)).containsOnly(replies.get(1));
      }
      BrokenChildTest.assertWorks(implementation);
    }
  }
}
