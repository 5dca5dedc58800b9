package org.upkeep.study.internal;

/** Does jobs, one at a time. Whatever goes wrong with a job is in its reply. */
public interface Runner extends AutoCloseable {
  Reply run(Job job);

  @Override
  default void close() {}
}
