package org.upkeep.component.internal.formulation.kernel;

import java.util.ArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The calling thread and some others, which share out numbered tasks. One alone starts nothing. */
final class WorkerPool implements AutoCloseable {
  /** A task, told which worker runs it so that it can use that worker's scratch space. */
  @FunctionalInterface
  interface Task {
    void run(int worker, int index);
  }

  private final int size;
  private final @Nullable ForkJoinPool others;

  WorkerPool(int size) {
    this.size = size;
    this.others = size > 1 ? new ForkJoinPool(size - 1) : null;
  }

  int size() {
    return size;
  }

  /** Runs tasks 0 to {@code count - 1}, and returns when all are done. */
  void run(int count, Task task) {
    if (others == null) {
      for (int index = 0; index < count; index++) {
        task.run(0, index);
      }
      return;
    }
    var next = new AtomicInteger();
    var running = new ArrayList<ForkJoinTask<?>>();
    for (int other = 1; other < size; other++) {
      int worker = other;
      running.add(others.submit(() -> drain(worker, next, count, task)));
    }
    drain(0, next, count, task);
    running.forEach(ForkJoinTask::join);
  }

  private static void drain(int worker, AtomicInteger next, int count, Task task) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      task.run(worker, index);
    }
  }

  @Override
  public void close() {
    if (others != null) {
      others.shutdown();
    }
  }
}
