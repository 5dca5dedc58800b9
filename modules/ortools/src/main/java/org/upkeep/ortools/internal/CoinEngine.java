package org.upkeep.ortools.internal;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.upkeep.Options;
import org.upkeep.internal.Deadline;
import org.upkeep.internal.adapter.Program;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * An engine from COIN-OR. These keep their command parser and signal handler in global variables,
 * so their runs take turns.
 */
abstract class CoinEngine extends OrToolsEngine {
  private static final Lock TURN = new ReentrantLock(true);

  @Override
  public Answer<Point> run(Program program, Options options, Mode mode) {
    var clock = Deadline.start(options);
    long patience = options.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    try {
      if (!TURN.tryLock(patience, TimeUnit.NANOSECONDS)) {
        return Answer.outOfTime();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Answer.error(name() + " was interrupted while it waited for another run");
    }
    try {
      return NativeOutput.silently(() -> super.run(program, clock.remaining(), mode));
    } finally {
      TURN.unlock();
    }
  }
}
