package org.pymemtck.search.explore;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/** The jobs, each with an interpreter of its own, which starts when there is work for it. */
final class Crew implements AutoCloseable {
  record Job(Searcher searcher, Judge judge) {}

  private final int size;
  private final IntFunction<Job> hire;
  private final List<Job> jobs = new ArrayList<>();

  Crew(int size, IntFunction<Job> hire) {
    this.size = size;
    this.hire = hire;
  }

  Job job(int number) {
    while (jobs.size() <= number) {
      jobs.add(hire.apply(jobs.size()));
    }
    return jobs.get(number);
  }

  /** Has each task done by one of the jobs, and waits for them all. */
  <T> void share(Collection<T> tasks, BiConsumer<Job, T> work) {
    Queue<T> queue = new ConcurrentLinkedQueue<>(tasks);
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int number = 0; number < Math.min(size, tasks.size()); number++) {
      Job job = job(number);
      Runnable shift =
          () -> {
            try {
              for (T task = queue.poll(); task != null; task = queue.poll()) {
                work.accept(job, task);
              }
            } finally {
              queue.clear();
            }
          };
      running.add(CompletableFuture.runAsync(shift, each -> new Thread(each, "explore").start()));
    }
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)).join();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }

  @Override
  public void close() {
    jobs.forEach(job -> job.searcher().close());
  }
}
