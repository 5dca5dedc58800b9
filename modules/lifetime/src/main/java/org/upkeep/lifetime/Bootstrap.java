package org.upkeep.lifetime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.upkeep.Evaluation;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.lifetime.internal.FittedLifetimes;
import org.upkeep.lifetime.internal.Percentiles;
import org.upkeep.support.Require;
import org.upkeep.view.Summary;

/**
 * Carries the doubt in fitted lifetimes into a decision. Each replicate {@linkplain Fit#refit
 * refits} every {@link Fit} in a problem, solves that problem, and prices the recommended plan in
 * it. Any problem will do that is a record and holds its lifetimes in records and lists.
 *
 * <pre>{@code
 * Uncertainty doubt = new Bootstrap(500, 1, 0.95).run(problem, Upkeep.solve(problem).planOrThrow());
 * }</pre>
 *
 * @param replicates how many times to refit and solve
 * @param seed the seed of the random weights; the same seed gives the same figures
 * @param confidence the level of the intervals
 */
public record Bootstrap(int replicates, long seed, double confidence) {
  private static final int FEWEST = 20;
  private static final int MOST = 100_000;

  /** Refuses a number of replicates outside 20 to 100,000, and a confidence below a half. */
  public Bootstrap {
    Require.that(
        "replicates", replicates, replicates >= FEWEST && replicates <= MOST, "from 20 to 100,000");
    Require.that(
        "confidence", confidence, confidence >= 0.5 && confidence <= 0.9999, "from 0.5 to 0.9999");
  }

  /**
   * A problem whose plans hold figures that depend on the lifetime, such as how much hazard a visit
   * removes. Other problems' plans are priced as they stand.
   *
   * @param <P> the plan
   */
  public interface Adaptable<P> extends Problem<P> {
    /** Returns what following a plan that was made for another lifetime comes to here. */
    P adapt(P plan);
  }

  /** One refitted problem's best plan, and the recommended plan's price in it. */
  private record Replicate(
      Summary best, double optimum, boolean proved, Evaluation recommended, double excess) {}

  /** Returns whether a problem has a lifetime that was fitted to records. */
  public static boolean appliesTo(Problem<?> problem) {
    return !FittedLifetimes.in(problem).isEmpty();
  }

  /** Runs with the default solver, in silence. */
  public <P> Uncertainty run(Problem<P> problem, P plan) {
    return run(problem, plan, Upkeep::solve, done -> {});
  }

  /**
   * Runs with a way to solve, and tells {@code progress} how many replicates are done.
   *
   * @throws InvalidInputException if nothing in the problem is fitted, or most replicates have no
   *     plan
   */
  public <P> Uncertainty run(
      Problem<P> problem, P plan, Function<Problem<P>, Solution<P>> solver, IntConsumer progress) {
    Set<Fit> fits = FittedLifetimes.in(problem);
    if (fits.isEmpty()) {
      throw new InvalidInputException("no lifetime here is fitted to records; give one with fitTo");
    }
    var random = new SplittableRandom(seed);
    var solved = new ArrayList<Replicate>();
    for (int done = 1; done <= replicates; done++) {
      refits(fits, random.split())
          .flatMap(refits -> replicate(problem, refits, plan, solver))
          .ifPresent(solved::add);
      progress.accept(done);
    }
    List<Replicate> priced = solved.stream().filter(each -> each.recommended().feasible()).toList();
    if (2 * priced.size() < replicates) {
      throw new InvalidInputException(
          "only %d of %d refits have a best plan and allow the recommended one, so the doubt is too large to measure"
              .formatted(priced.size(), replicates));
    }
    int failures = fits.stream().mapToInt(Fit::failures).min().orElseThrow();
    return new Uncertainty(
        confidence,
        solved.size(),
        replicates - solved.size(),
        (int) solved.stream().filter(each -> !each.proved()).count(),
        solved.size() - priced.size(),
        decisions(problem.summary(plan), solved, failures),
        spread(priced, failures, each -> each.recommended().cost())
            .around(problem.evaluate(plan).cost(), confidence),
        excess(spread(priced, failures, Replicate::excess)),
        excess(
            spread(
                priced,
                failures,
                each -> each.excess() == 0 ? 0 : each.excess() / Math.abs(each.optimum()))));
  }

  private static Optional<Map<Fit, Lifetime>> refits(Set<Fit> fits, RandomGenerator random) {
    var refits = new HashMap<Fit, Lifetime>();
    fits.forEach(fit -> fit.refit(random).ifPresent(refit -> refits.put(fit, refit)));
    return refits.size() == fits.size() ? Optional.of(refits) : Optional.empty();
  }

  private static <P> Optional<Replicate> replicate(
      Problem<P> problem,
      Map<Fit, Lifetime> refits,
      P plan,
      Function<Problem<P>, Solution<P>> solver) {
    try {
      Problem<P> refitted = FittedLifetimes.replaced(problem, refits);
      Solution<P> solution = solver.apply(refitted);
      return solution
          .plan()
          .map(
              best -> {
                Evaluation recommended =
                    refitted.evaluate(
                        refitted instanceof Adaptable<P> adaptable ? adaptable.adapt(plan) : plan);
                double excess =
                    problem.sense().sign() * (recommended.cost() - solution.objective());
                return new Replicate(
                    refitted.summary(best),
                    solution.objective(),
                    solution.status() == Status.OPTIMAL,
                    recommended,
                    Math.max(0, excess));
              });
    } catch (InvalidInputException refusedByTheModel) {
      return Optional.empty();
    }
  }

  private List<Uncertainty.Decision> decisions(
      Summary recommended, List<Replicate> solved, int failures) {
    var decisions = new ArrayList<Uncertainty.Decision>();
    for (Summary.Entry entry : recommended.entries()) {
      OptionalDouble value = decision(recommended, entry.name());
      if (value.isPresent()
          && solved.stream().allMatch(each -> decision(each.best(), entry.name()).isPresent())) {
        Percentiles best =
            spread(solved, failures, each -> decision(each.best(), entry.name()).orElseThrow());
        decisions.add(
            new Uncertainty.Decision(
                entry.name(), value.getAsDouble(), best.around(value.getAsDouble(), confidence)));
      }
    }
    return decisions;
  }

  private static OptionalDouble decision(Summary summary, String name) {
    return summary.entries().stream()
        .filter(entry -> entry.decision() && entry.name().equals(name))
        .map(Summary.Entry::value)
        .filter(value -> value instanceof Number || value.equals("never"))
        .mapToDouble(
            value ->
                value instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY)
        .findFirst();
  }

  private static Percentiles spread(
      List<Replicate> replicates, int failures, ToDoubleFunction<Replicate> figure) {
    return new Percentiles(replicates.stream().mapToDouble(figure), failures);
  }

  private Uncertainty.Excess excess(Percentiles losses) {
    return new Uncertainty.Excess(losses.mean(), losses.upperLimit(confidence));
  }
}
