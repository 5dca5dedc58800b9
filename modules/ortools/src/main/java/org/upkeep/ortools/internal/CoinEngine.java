package org.upkeep.ortools.internal;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleSupplier;
import org.upkeep.Options;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * An engine from COIN-OR. These keep their command parser and signal handler in global variables,
 * so their runs take turns. Nothing but their time limit stops them.
 */
abstract class CoinEngine extends OrToolsEngine {
  private static final Lock TURN = new ReentrantLock(true);

  /** What Java may miss of the processor time: a tick each of the user's and the system's. */
  private static final double CLOCK_TICKS = 0.02;

  /**
   * COIN-OR counts the processor time of every thread in the process, which can outrun wall time.
   */
  @Override
  DoubleSupplier startStopwatch() {
    DoubleSupplier elapsed = super.startStopwatch();
    double start = processorSeconds() - CLOCK_TICKS;
    return () -> Math.max(elapsed.getAsDouble(), processorSeconds() - start);
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }

  @Override
  Answer<Point> runLoaded(Program program, Options options) {
    var clock = Deadline.start(options);
    long patience = options.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    try {
      if (!TURN.tryLock(patience, TimeUnit.NANOSECONDS)) {
        return Answer.outOfTime();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Answer.outOfTime();
    }
    try {
      return super.runLoaded(program, clock.remaining());
    } finally {
      TURN.unlock();
    }
  }
}
