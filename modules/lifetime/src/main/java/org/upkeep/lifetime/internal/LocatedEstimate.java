package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.numerics.Minima;

/**
 * The three-parameter Weibull estimate: for each location, an ordinary Weibull fit to the ages
 * beyond it. With a free shape the likelihood grows without bound as the location nears the first
 * failure, so this is the highest local maximum before that.
 *
 * <p>The search is in the <i>nearness</i> u, where the location is first failure · (1 − e^(−u)).
 */
final class LocatedEstimate implements Estimate {
  private static final double STEP = 0.5;
  private static final int STEPS = 28;

  private final Observations observations;
  private final @Nullable Double fixedSharpness;
  private final double nearness;
  private final SurfaceEstimate best;

  /** The nearness beyond which the likelihood rises again, or the end of the search. */
  private final double valley;

  LocatedEstimate(Observations observations, @Nullable Double fixedSharpness) {
    this.observations = observations;
    this.fixedSharpness = fixedSharpness;
    at(0);
    double[] heights = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> height(i * STEP)).toArray();
    int top = -1;
    for (int i = 0; i < STEPS; i++) {
      boolean local =
          heights[i] > heights[i + 1] + 1e-7 && (i == 0 || heights[i] >= heights[i - 1]);
      top = local && (top < 0 || heights[i] > heights[top]) ? i : top;
    }
    if (top < 0) {
      throw noMaximum();
    }
    double found =
        Minima.from(
                u -> -height(u), top * STEP, Math.max(0, top - 1) * STEP, (top + 1) * STEP, 1e-7)
            .at();
    nearness = found < 1e-4 ? 0 : found;
    best = at(nearness);
    if (nearness > 0 && best.parameters().get(0) <= 1) {
      throw noMaximum();
    }
    while (top < STEPS && heights[top + 1] < heights[top] && Double.isFinite(heights[top + 1])) {
      top++;
    }
    valley = Math.max(nearness, top * STEP);
  }

  @Override
  public List<Double> parameters() {
    return withLocation(best.parameters(), nearness);
  }

  /**
   * A parameter's variance is that at the best location, plus what the location's own passes on.
   */
  @Override
  public List<Double> standardErrors() {
    if (nearness == 0) {
      throw new InvalidInputException(
          "the best location is 0, so these records show no age before which nothing fails; use weibull");
    }
    double step = Math.min(0.02, nearness);
    SurfaceEstimate before = at(nearness - step);
    SurfaceEstimate after = at(nearness + step);
    double bend = 2 * best.logLikelihood() - before.logLikelihood() - after.logLikelihood();
    if (!(bend > 0)) {
      throw noMaximum();
    }
    List<Double> lower = withLocation(before.parameters(), nearness - step);
    List<Double> upper = withLocation(after.parameters(), nearness + step);
    List<Double> given = withLocation(best.standardErrors(), 0);
    return IntStream.range(0, given.size())
        .mapToObj(
            i -> Math.hypot(given.get(i), (upper.get(i) - lower.get(i)) / 2 / Math.sqrt(bend)))
        .toList();
  }

  @Override
  public double logLikelihood() {
    return best.logLikelihood();
  }

  @Override
  public Region within(double drop) {
    double floor = best.logLikelihood() - drop;
    double low = Region.edge(u -> floor - height(u), nearness, STEP, 0);
    double high = Region.edge(u -> floor - height(u), nearness, STEP, valley);
    Map<Double, Region> sections = new HashMap<>();
    return quantity ->
        Region.leastAlong(
            u -> sections.computeIfAbsent(u, key -> section(key, floor)).least(quantity),
            low,
            high);
  }

  private Region section(double u, double floor) {
    SurfaceEstimate estimate = at(u);
    Region region = estimate.within(Math.max(0, estimate.logLikelihood() - floor));
    return quantity -> region.least(member -> quantity.of(located(member, u)));
  }

  private Region.Member located(Region.Member member, double u) {
    return new Region.Member() {
      @Override
      public List<Double> parameters() {
        return withLocation(member.parameters(), u);
      }

      @Override
      public double ageAtCumulativeHazard(double value) {
        return location(u) + member.ageAtCumulativeHazard(value);
      }
    };
  }

  private double location(double u) {
    return observations.firstFailure() * -Math.expm1(-u);
  }

  private List<Double> withLocation(List<Double> parameters, double u) {
    var all = new ArrayList<>(parameters);
    all.add(location(u));
    return all;
  }

  private SurfaceEstimate at(double u) {
    return SurfaceEstimate.find(
        Surface.WEIBULL, new Sample(observations, location(u)), fixedSharpness);
  }

  /**
   * A location with no fit counts as infinitely good, so that the point beside it is no maximum.
   */
  private double height(double u) {
    try {
      return at(u).logLikelihood();
    } catch (InvalidInputException noFit) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static InvalidInputException noMaximum() {
    return new InvalidInputException(
        "the likelihood has no maximum with a shape above 1, and keeps rising as the location nears"
            + " the first failure; use weibull, or fix the shape");
  }
}
