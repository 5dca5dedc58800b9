package org.upkeep.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.upkeep.component.internal.formulation.kernel.Kernel;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.iteration.Range;
import org.upkeep.support.Numbers;

/** One sweep of the kernel, and one copy of as many values, each measured by JMH in its own JVM. */
public class SweepBenchmark {
  /** A kernel on some of the ten parts. */
  @State(Scope.Benchmark)
  @SuppressWarnings("NullAway.Init") // JMH calls the set-up.
  public static class Sweeping {
    @Param("7")
    public int parts;

    @Param("1")
    public int threads;

    Kernel kernel;

    @Setup
    public void open() {
      kernel = new Kernel(Parts.of(parts, 6), threads);
    }

    @TearDown
    public void close() {
      kernel.close();
    }
  }

  /** Two arrays with a value for each state. */
  @State(Scope.Benchmark)
  public static class Copying {
    @Param("7")
    public int parts;

    double[] from = {};
    double[] to = {};

    @Setup
    public void fill() {
      from = new SplittableRandom(1).doubles(StateSpace.of(Parts.of(parts, 6)).size()).toArray();
      to = from.clone();
    }
  }

  @Benchmark
  public Range sweep(Sweeping state) {
    return state.kernel.sweep();
  }

  @Benchmark
  public double[] copy(Copying state) {
    System.arraycopy(state.from, 0, state.to, 0, state.from.length);
    return state.to;
  }

  /** Returns the median seconds of a call to {@code sweep} or {@code copy}. */
  static double seconds(String method, int parts, int threads) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(SweepBenchmark.class.getName() + "." + method)
            .param("parts", Integer.toString(parts))
            .param("threads", Integer.toString(threads))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .warmupIterations(2)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(500))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    return new Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }

  /** Reports the time of a sweep for each state and component, and how far it ranges with size. */
  static void scaling(Scorecard card, int fewest, int most) throws RunnerException {
    var nanoseconds = new DoubleSummaryStatistics();
    for (int parts = fewest; parts <= most; parts++) {
      double each = 1e9 * seconds("sweep", parts, 1) / Math.pow(6, parts) / parts;
      card.note(
          parts + " parts, one thread: " + Numbers.rounded(each, 3) + " ns a state and component");
      nanoseconds.accept(each);
    }
    card.atMost(
        "the slowest over the fastest, from " + fewest + " parts to " + most,
        nanoseconds.getMax() / nanoseconds.getMin(),
        2);
  }
}
