package org.upkeep.lease.internal.formulation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.lease.LeasePlan;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Search;
import org.upkeep.support.Deadline;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/** The formulation {@code continuous}, for the solver {@code search}. */
final class Continuous implements Search<LeasePlan> {
  private static final int STEPS_PER_VISIT = 16;
  private static final int LEAST_STEPS = 4000;
  private static final int OTHER_LEVELS = 16;
  private static final int STEPS_AT_OTHER_LEVELS = 500;

  private final Terms terms;

  /** Kept, since the check and the proof both want it, and it may take millions of steps. */
  private volatile @Nullable OptionalDouble gridBound;

  Continuous(Terms terms) {
    this.terms = terms;
  }

  @Override
  public Answer<LeasePlan> search(Options options) {
    return UpgradeSearch.run(terms, options);
  }

  /** No schedule on a grid may beat an optimum, with its own upgrade or with another. */
  @Override
  public List<String> check(Answer.Found<LeasePlan> claim, Options options) {
    if (!claim.proved()) {
      return List.of();
    }
    double rival = gridBound().orElseGet(() -> bestOnGrids(claim.point(), options));
    double rounding =
        Tolerances.noise(
            Tolerances.AGREEMENT * new Level(terms, claim.point().upgrade()).cost(0, 0));
    return Tolerances.excess(claim.objective(), rival, Tolerances.AGREEMENT / 10, rounding) > 0
        ? List.of("a schedule on a grid costs only " + Numbers.cost(rival))
        : Search.super.check(claim, options);
  }

  @Override
  public OptionalDouble independentBound(Answer.Found<LeasePlan> claim, Options options) {
    return gridBound();
  }

  private OptionalDouble gridBound() {
    OptionalDouble bound = gridBound;
    if (bound == null) {
      bound = GridBound.of(terms);
      gridBound = bound;
    }
    return bound;
  }

  private double bestOnGrids(LeasePlan plan, Options options) {
    var own = new Level(terms, plan.upgrade());
    double failures =
        own.failures(plan.visits().stream().mapToDouble(LeasePlan.Visit::time).toArray());
    int steps = LEAST_STEPS + STEPS_PER_VISIT * plan.visits().size();
    Deadline deadline = Deadline.start(options);
    return DoubleStream.concat(
            DoubleStream.of(onGrid(own, failures, steps, deadline)),
            terms.someLevels(OTHER_LEVELS).stream()
                .mapToDouble(
                    upgrade ->
                        onGrid(
                            new Level(terms, upgrade), failures, STEPS_AT_OTHER_LEVELS, deadline)))
        .min()
        .orElseThrow();
  }

  /** Returns the true cost of the visits that are best at the marginal cost of so many failures. */
  private double onGrid(Level level, double failures, int steps, Deadline deadline) {
    Level linear = level.linearAt(failures);
    if (linear.rise.end() == 0) {
      return level.cost(0, 0);
    }
    double wanted = linear.rise.end() / steps;
    Double given = terms.lease.timeStep();
    double step = given == null ? wanted : given * Math.ceil(wanted / given);
    return level.cost(new GridScheduler(linear.rise, linear.terms.price(), step).best(deadline));
  }
}
