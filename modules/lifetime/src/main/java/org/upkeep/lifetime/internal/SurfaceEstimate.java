package org.upkeep.lifetime.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.lifetime.internal.ProfileLikelihood.Peak;

/**
 * The top of a surface's likelihood. The search runs on condensed ages, and its answer is kept only
 * if the likelihood of the records themselves agrees there; otherwise it runs again on a finer
 * condensation. So sorted records cost only a few passes.
 */
record SurfaceEstimate(ProfileLikelihood profile, Peak peak, double logLikelihood)
    implements Estimate {
  /** Up to this many ages are used as they are. */
  private static final int FEW = 300;

  /** How far the condensed log-likelihood may be from the true one, for each failure. */
  private static final double AGREEMENT = 1e-8;

  /** The same when spans are condensed, which keeps fewer of their moments. */
  private static final double SPAN_AGREEMENT = 1e-6;

  /** Finds the top, or throws {@link org.upkeep.InvalidInputException} if there is none. */
  static SurfaceEstimate find(Surface surface, Sample sample, @Nullable Double fixedSharpness) {
    Observations exact = sample.observations();
    boolean manySpans = exact.spans().areMany();
    double allowed = (manySpans ? SPAN_AGREEMENT : AGREEMENT) * sample.failures();
    boolean few = Math.max(exact.exits().size(), exact.entries().size()) <= FEW && !manySpans;
    double width = few ? 0 : Math.max(1e-6, Math.min(sample.spread(), 1) / 24);
    while (true) {
      Observations condensed = width == 0 ? exact : exact.condensed(width);
      var profile = new ProfileLikelihood(surface, sample, condensed, fixedSharpness);
      Peak peak = profile.peak();
      Surface.Hazard hazard = surface.hazard(peak.level(), peak.sharpness());
      double top = exact.logLikelihood(hazard);
      if (width == 0 || Math.abs(top - condensed.logLikelihood(hazard)) <= allowed) {
        return new SurfaceEstimate(profile, peak, top + sample.changeOfUnit());
      }
      width = width < 1e-9 ? 0 : width / 4;
    }
  }

  @Override
  public List<Double> parameters() {
    return profile.member(peak.level(), peak.sharpness()).parameters();
  }

  @Override
  public List<Double> standardErrors() {
    return IntStream.range(0, parameters().size())
        .mapToObj(
            i -> profile.standardError(peak, (x, y) -> profile.member(x, y).parameters().get(i)))
        .toList();
  }

  @Override
  public Region within(double drop) {
    return new SurfaceRegion(profile, peak, drop);
  }
}
