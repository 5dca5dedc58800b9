package org.upkeep.study.internal;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Does jobs on this machine, in their order, in several lanes that each have a runner. */
public record LocalScheduler(int lanes, Supplier<Runner> runners) implements Scheduler {
  /** Returns a scheduler for jobs like this one. Only a worker can be stopped at a time limit. */
  public static LocalScheduler suiting(Job job, int lanes) {
    return new LocalScheduler(lanes, job.timeLimit() == null ? LocalRunner::new : Worker::new);
  }

  @Override
  public void run(List<Job> jobs, ObjIntConsumer<Reply> sink) {
    var next = new AtomicInteger();
    Callable<Boolean> lane =
        () -> {
          try (Runner runner = runners.get()) {
            for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
              Reply reply = runner.run(jobs.get(i));
              synchronized (next) {
                if (Thread.currentThread().isInterrupted()) {
                  return false;
                }
                sink.accept(reply, i);
              }
            }
            return true;
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(lanes);
    try {
      var finished = new ExecutorCompletionService<Boolean>(threads);
      for (int i = 0; i < lanes; i++) {
        var unused = finished.submit(lane);
      }
      for (int i = 0; i < lanes; i++) {
        finished.take().get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } finally {
      threads.shutdownNow();
    }
  }
}
