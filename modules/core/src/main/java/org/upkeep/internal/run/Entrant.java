package org.upkeep.internal.run;

import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.Sense;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Solver;

/**
 * One solver at work on a linear model, on a thread of its own, so that the caller need not wait
 * for a library that is slow to stop. It hears that solver's progress.
 */
final class Entrant implements Progress {
  /** Native libraries recurse deeply, and running out of stack there ends the process. */
  private static final long STACK_BYTES = 64L << 20;

  private final Solver solver;
  private final LinearModel model;
  private final Standings standings;
  private final Thread thread;
  private volatile @Nullable Answer<Point> answer;
  private volatile @Nullable Throwable failure;
  private volatile double reportedBound = Double.NaN;
  private OptionalLong nodes = OptionalLong.empty();
  private OptionalLong iterations = OptionalLong.empty();

  /** Makes an entrant that passes itself to {@code finish} when its solver returns or throws. */
  Entrant(
      Solver solver,
      LinearModel model,
      Options options,
      Standings standings,
      Consumer<Entrant> finish) {
    this.solver = solver;
    this.model = model;
    this.standings = standings;
    this.thread =
        new Thread(null, () -> work(options, finish), "upkeep-" + solver.name(), STACK_BYTES);
    thread.setDaemon(true);
  }

  private void work(Options options, Consumer<Entrant> finish) {
    try {
      answer =
          solver
              .unavailable()
              .map(Answer::<Point>unsupported)
              .orElseGet(() -> solver.solve(model, options.withProgress(this)));
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      finish.accept(this);
    }
  }

  void start() {
    thread.start();
  }

  void stop() {
    thread.interrupt();
  }

  Solver solver() {
    return solver;
  }

  /** Returns the solver's answer, unless it threw or is still at work. */
  Optional<Answer<Point>> answer() {
    return Optional.ofNullable(answer);
  }

  /** Throws what the solver threw, if anything. */
  void rethrow() {
    if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
  }

  /** Returns its answer's bound or, while it has given no answer, the last that it reported. */
  double bound() {
    return answer().map(given -> given.bound().orElse(Double.NaN)).orElse(reportedBound);
  }

  /** Returns the processor time that it has had, or a negative number if that cannot be told. */
  long processorNanos() {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
  }

  synchronized OptionalLong nodes() {
    return nodes;
  }

  synchronized OptionalLong iterations() {
    return iterations;
  }

  @Override
  public void report(long steps, double lower, double upper) {
    double bound = model.sense() == Sense.MINIMIZE ? lower : upper;
    if (Double.isFinite(bound)) {
      reportedBound = bound;
    }
    standings.raise(steps, bound);
  }

  @Override
  public void found(Point point) {
    standings.offer(point, solver.name());
  }

  @Override
  public Optional<Point> best() {
    return standings.best();
  }

  @Override
  public synchronized void addNodes(long count) {
    nodes = OptionalLong.of(nodes.orElse(0) + count);
  }

  @Override
  public synchronized void addIterations(long count) {
    iterations = OptionalLong.of(iterations.orElse(0) + count);
  }
}
