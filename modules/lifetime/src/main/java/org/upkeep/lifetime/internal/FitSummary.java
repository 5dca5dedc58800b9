package org.upkeep.lifetime.internal;

import java.util.List;
import org.upkeep.lifetime.ConfidenceRegion;
import org.upkeep.lifetime.ConfidenceRegion.Interval;
import org.upkeep.lifetime.Fit;
import org.upkeep.support.Numbers;

/** Ranked fits, with intervals for the best one's parameters and B-lives. */
public record FitSummary(
    Fit.Ranking ranking, ConfidenceRegion region, List<Row> parameters, List<Row> lives) {

  /** One estimate. */
  public record Row(String name, double estimate, Interval interval) {}

  /** Works out the intervals; {@code percents} has 10 for the B10 life. */
  public static FitSummary of(Fit.Ranking ranking, double confidence, List<Double> percents) {
    Fit best = ranking.best();
    ConfidenceRegion region = best.confidenceRegion(confidence);
    return new FitSummary(
        ranking,
        region,
        best.parameters().entrySet().stream()
            .map(each -> new Row(each.getKey(), each.getValue(), region.parameter(each.getKey())))
            .toList(),
        percents.stream()
            .sorted()
            .distinct()
            .map(
                p ->
                    new Row(
                        "B" + Numbers.brief(p), best.quantile(p / 100), region.quantile(p / 100)))
            .toList());
  }

  /** Returns whether more than one family was tried. */
  public boolean isRanked() {
    return ranking.fits().size() + ranking.unfitted().size() > 1;
  }
}
