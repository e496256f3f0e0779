package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.spi.Implementation;

/** An implementation that starts on a thread of its own, while the kit gets ready to use it. */
@API(status = INTERNAL)
public final class EarlyStart implements AutoCloseable {
  /** A mistyped flag should not have to wait for a runtime that is slow to start. */
  private static final long PATIENCE_SECONDS = 2;

  private final CompletableFuture<Implementation> started;
  private boolean taken;

  public EarlyStart(Supplier<Implementation> start) {
    started = CompletableFuture.supplyAsync(start, EarlyStart::inBackground);
  }

  private static void inBackground(Runnable start) {
    Thread thread = new Thread(start, "pymem-tck-start");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the implementation, which the caller then closes. Throws what starting threw. */
  public Implementation take() {
    taken = true;
    return borrow();
  }

  /** Waits for the implementation, which is still closed with this unless it is taken. */
  public Implementation borrow() {
    try {
      return started.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Closes an implementation that was never taken, as soon as it has started. */
  @Override
  public void close() {
    if (!taken) {
      taken = true;
      started
          .thenAccept(Implementation::close)
          .copy()
          .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
          .exceptionally(ofNoUseToAnyone -> null)
          .join();
    }
  }
}
