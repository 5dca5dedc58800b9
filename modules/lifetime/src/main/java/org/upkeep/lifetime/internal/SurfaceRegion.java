package org.upkeep.lifetime.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.lifetime.internal.ProfileLikelihood.Peak;
import org.upkeep.lifetime.numerics.Minima.Minimum;

/**
 * The points of a surface whose likelihood is near enough to the top. At one sharpness, each
 * quantity of interest moves one way with the level, so only the least and greatest level matter.
 */
final class SurfaceRegion implements Region {
  /** A quantity that changes by this share over the last unit of a range has no limit there. */
  private static final double STILL_MOVING = 0.1;

  private final ProfileLikelihood profile;
  private final double ceiling;
  private final double reach;
  private final double bluntest;
  private final double sharpest;
  private final Map<Double, List<Member>> sections = new HashMap<>();

  SurfaceRegion(ProfileLikelihood profile, Peak peak, double drop) {
    this.profile = profile;
    ceiling = profile.loss(peak.level(), peak.sharpness()) + drop / profile.failures();
    reach = Math.max(1e-6, Math.sqrt(2 * drop / profile.failures()));
    bluntest = sharpnessEdge(peak, profile.leastSharpness());
    sharpest = sharpnessEdge(peak, profile.mostSharpness());
  }

  @Override
  public double least(Quantity quantity) {
    double least = Region.leastAlong(y -> leastAt(y, quantity), bluntest, sharpest);
    boolean endless =
        bluntest < sharpest
            && ((bluntest == profile.leastSharpness() && isEndless(quantity, bluntest, 1))
                || (sharpest == profile.mostSharpness() && isEndless(quantity, sharpest, -1)));
    if (!endless) {
      return least;
    }
    return least > 0 ? 0 : Double.NEGATIVE_INFINITY;
  }

  /** Returns whether a quantity is still falling where the searched range cuts the region off. */
  private boolean isEndless(Quantity quantity, double end, int inwards) {
    double inner = leastAt(end + inwards, quantity);
    return leastAt(end, quantity) < inner - STILL_MOVING * Math.abs(inner);
  }

  private double sharpnessEdge(Peak peak, double limit) {
    profile.startFrom(peak);
    return Region.edge(y -> profile.bestLevel(y).value() - ceiling, peak.sharpness(), reach, limit);
  }

  private double leastAt(double sharpness, Quantity quantity) {
    List<Member> ends = sections.computeIfAbsent(sharpness, this::section);
    return Math.min(quantity.of(ends.get(0)), quantity.of(ends.get(1)));
  }

  private List<Member> section(double sharpness) {
    Minimum best = profile.bestLevel(sharpness);
    return List.of(levelEdge(best, sharpness, -1), levelEdge(best, sharpness, 1));
  }

  private Member levelEdge(Minimum best, double sharpness, int side) {
    double level =
        best.value() >= ceiling
            ? best.at()
            : Region.edge(
                x -> profile.loss(x, sharpness) - ceiling,
                best.at(),
                reach,
                side * ProfileLikelihood.LEVEL_LIMIT);
    return profile.member(level, sharpness);
  }
}
