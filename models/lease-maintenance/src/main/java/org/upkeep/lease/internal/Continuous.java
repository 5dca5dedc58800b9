package org.upkeep.lease.internal;

import static org.upkeep.support.Numbers.exact;

import java.util.List;
import org.upkeep.Options;
import org.upkeep.lease.LeasePlan;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Search;
import org.upkeep.support.Deadline;
import org.upkeep.support.Tolerances;

/** The formulation {@code continuous}, for the solver {@code search}. */
final class Continuous implements Search<LeasePlan> {
  private static final int STEPS_PER_VISIT = 16;
  private static final int LEAST_STEPS = 4000;

  private final Terms terms;

  Continuous(Terms terms) {
    this.terms = terms;
  }

  @Override
  public Answer<LeasePlan> search(Options options) {
    return UpgradeSearch.run(terms, options);
  }

  /**
   * Shooting finds a stationary point. The best schedule on a fine grid shows if it is a poor one.
   */
  @Override
  public List<String> check(Answer.Found<LeasePlan> claim, Options options) {
    var level = new Level(terms, claim.point().upgrade());
    if (!claim.proved() || terms.lease.timeStep() != null || level.rise.end() == 0) {
      return List.of();
    }
    double step =
        level.rise.end() / (LEAST_STEPS + STEPS_PER_VISIT * claim.point().visits().size());
    double[] times =
        new GridScheduler(level.rise, terms.price(), step).best(Deadline.start(options));
    double onGrid = level.cost(times);
    return Tolerances.excess(claim.objective(), onGrid, Tolerances.AGREEMENT / 10, 0) > 0
        ? List.of("a schedule on a grid costs only " + exact(onGrid))
        : List.of();
  }
}
