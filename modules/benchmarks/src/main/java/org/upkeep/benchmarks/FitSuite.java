package org.upkeep.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Weibull;

/**
 * How the time of a fit grows with the records, which are censored, entered late and all distinct.
 */
public final class FitSuite implements Suite {
  /** Ten times the records, with room for the sort's logarithm and the larger caches missed. */
  private static final double ABOUT_TENFOLD = 15;

  @Override
  public String name() {
    return "fit";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    List<FailureRecord> fewer = records(100_000);
    List<FailureRecord> more = records(1_000_000);
    scale(
        card,
        "Weibull",
        () -> Fit.of(Distribution.WEIBULL, fewer),
        () -> Fit.of(Distribution.WEIBULL, more));
    scale(card, "all five families", () -> Fit.rank(fewer), () -> Fit.rank(more));
  }

  private static void scale(Scorecard card, String what, Callable<?> fewer, Callable<?> more)
      throws Exception {
    double small = Timing.median(3, 5, fewer);
    double large = Timing.median(1, 3, more);
    card.seconds(what + ", 100,000 records", small);
    card.seconds(what + ", 1,000,000 records", large);
    card.atMost(what + ", time for ten times the records", large / small, ABOUT_TENFOLD);
  }

  private static List<FailureRecord> records(int count) {
    var truth = new Weibull(3, 80);
    var random = new SplittableRandom(1);
    var records = new ArrayList<FailureRecord>();
    for (int i = 0; i < count; i++) {
      double entry = random.nextBoolean() ? 0 : random.nextDouble(60);
      double life =
          truth.ageAtCumulativeHazard(truth.cumulativeHazard(entry) + random.nextExponential());
      double end = entry + random.nextDouble(90);
      records.add(new FailureRecord(Math.min(life, end), life <= end, entry));
    }
    return records;
  }
}
