package org.upkeep.study.internal;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** Gets many jobs done, on this machine or on others. */
@FunctionalInterface
public interface Scheduler {
  /**
   * Returns when every job is done. Each reply goes to {@code sink} exactly once, with its job's
   * position, as soon as it is ready: in any order, but never two at a time.
   */
  void run(List<Job> jobs, ObjIntConsumer<Reply> sink);
}
