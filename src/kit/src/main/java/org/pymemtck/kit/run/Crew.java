package org.pymemtck.kit.run;

import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pymemtck.spi.Implementation;

/** The implementations of one run: the caller's, and those started for further jobs. */
final class Crew implements AutoCloseable {
  private final Implementation first;
  private final Jobs jobs;
  private final AtomicBoolean firstTaken = new AtomicBoolean();
  private final Map<Thread, Implementation> byThread = new ConcurrentHashMap<>();
  private final Queue<Implementation> started = new ConcurrentLinkedQueue<>();
  private volatile boolean dismissed;
  private String shutdownError = "";

  Crew(Implementation first, Jobs jobs) {
    this.first = first;
    this.jobs = jobs;
  }

  /** The calling thread's implementation, which starts when it is first asked for. */
  Implementation mine() {
    if (dismissed) {
      throw new IllegalStateException("the run has been given up");
    }
    Implementation mine = byThread.get(Thread.currentThread());
    if (mine == null) {
      mine = firstTaken.getAndSet(true) ? startAnother() : first;
      byThread.put(Thread.currentThread(), mine);
    }
    return mine;
  }

  private Implementation startAnother() {
    Implementation another = jobs.another().get();
    started.add(another);
    return another;
  }

  /** Cucumber cannot be stopped, so the scenarios that remain end at their first operation. */
  void dismiss() {
    dismissed = true;
  }

  /** How one of the further implementations broke as it was closed, or empty. */
  String shutdownError() {
    return shutdownError;
  }

  @Override
  public void close() {
    for (Implementation another : started) {
      try {
        another.close();
      } catch (RuntimeException e) {
        shutdownError = Objects.requireNonNullElse(e.getMessage(), e.toString());
      }
    }
  }
}
