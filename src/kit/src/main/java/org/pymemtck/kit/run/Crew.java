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
  private final Queue<EarlyStart> starting = new ConcurrentLinkedQueue<>();
  private volatile boolean dismissed;
  private String shutdownError = "";

  Crew(Implementation first, Jobs jobs) {
    this.first = first;
    this.jobs = jobs;
  }

  /** Begins to start what this many jobs need, so that they are ready when Cucumber is. */
  void prepareFor(int count) {
    for (int job = 1; job < count; job++) {
      starting.add(new EarlyStart(jobs.another()));
    }
  }

  /** The calling thread's implementation. */
  Implementation mine() {
    if (dismissed) {
      throw new IllegalStateException("the run has been given up");
    }
    Implementation mine = byThread.get(Thread.currentThread());
    if (mine == null) {
      mine = firstTaken.getAndSet(true) ? takeAnother() : first;
      byThread.put(Thread.currentThread(), mine);
    }
    return mine;
  }

  private Implementation takeAnother() {
    EarlyStart early = starting.poll();
    Implementation another = early == null ? jobs.another().get() : early.take();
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
    starting.forEach(EarlyStart::close);
    for (Implementation another : started) {
      try {
        another.close();
      } catch (RuntimeException e) {
        shutdownError = Objects.requireNonNullElse(e.getMessage(), e.toString());
      }
    }
  }
}
