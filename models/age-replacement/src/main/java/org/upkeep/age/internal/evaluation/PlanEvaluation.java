package org.upkeep.age.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.age.Age;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.AgeReplacement;
import org.upkeep.age.OnFailure;
import org.upkeep.age.Opportunities;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Gompertz;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.Weibull3;
import org.upkeep.lifetime.numerics.Quadrature;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.support.Words;

/**
 * Checks and prices a policy from the problem's definition, with nothing from the formulations.
 *
 * <p>They integrate the survival over age, by Gauss panels. This takes the expectation over how and
 * when the cycle ends, from densities, by Romberg's rule in the logarithm of the time.
 */
public final class PlanEvaluation {
  /** A weight of e^(−END) counts as nothing. */
  private static final double END = 640;

  /** Cuts where the cumulative hazard takes these values keep a sharp density from being missed. */
  private static final double[] EARLY = {1e-30, 1e-24, 1e-18, 1e-14, 1e-10, 1e-7, 1e-4, 1e-2, 0.1};

  /** Further cuts, where a rate's integral has grown by this much. */
  private static final double[] LATE = {0.5, 2, 6, 15, 30, 60, 150, 350, END};

  /** The absolute error allowed in an expected number of events. */
  private static final double FEWEST_EVENTS = 1e-26;

  private static final int ULPS_LOST = 16;

  private final AgeReplacement problem;
  private final Lifetime lifetime;

  private final double discount;

  public PlanEvaluation(AgeReplacement problem) {
    this.problem = problem;
    this.lifetime = problem.lifetime() instanceof Fit fit ? fit.lifetime() : problem.lifetime();

    this.discount = problem.discountRate();
  }

  public Evaluation evaluate(AgePolicy policy) {
    Optional<String> flaw = flaw(policy).or(() -> repairFlaw(policy));
    if (flaw.isPresent()) {
      return Evaluation.malformed(flaw.get());
    }
    var violations = new ArrayList<String>();
    requireFixed("opportunityAge", policy.opportunityAge(), problem.opportunityAge(), violations);
    requireFixed("replacementAge", policy.replacementAge(), problem.replacementAge(), violations);
    requireFixed("repairAge", policy.repairAge(), problem.repairAge(), violations);
    try {
      Evaluation priced = price(policy, violations);
      return Double.isFinite(priced.cost())
          ? priced
          : Evaluation.malformed(
              "the cost a unit of time is infinite, or beyond the range of floating-point numbers");
    } catch (ArithmeticException e) {
      return Evaluation.malformed("the policy cannot be priced: its integrals do not settle");
    }
  }

  private Optional<String> flaw(AgePolicy policy) {
    Age open = policy.opportunityAge();
    double end = policy.replacementAge().value();
    if (!(end > 0)) {
      return Optional.of(
          "replacementAge is " + policy.replacementAge() + ", but must be above 0, or never");
    }
    if (problem.opportunities() == null) {
      return Optional.ofNullable(open)
          .map(age -> "opportunityAge is given, but there are no opportunities");
    }
    if (open == null) {
      return Optional.of(
          "opportunityAge is missing; to take no opportunity, make it the replacementAge");
    }
    return open.value() >= 0 && open.value() <= end
        ? Optional.empty()
        : Optional.of(
            "opportunityAge is "
                + open
                + ", but must be from 0 to replacementAge, "
                + policy.replacementAge());
  }

  private Optional<String> repairFlaw(AgePolicy policy) {
    Age repair = policy.repairAge();
    if (problem.onFailure() != OnFailure.REPAIR_THEN_REPLACE) {
      return Optional.ofNullable(repair)
          .map(age -> "repairAge is given, but onFailure is " + Words.of(problem.onFailure()));
    }
    if (repair == null) {
      return Optional.of("repairAge is missing; to repair no failure, make it 0");
    }
    return repair.value() >= 0 && repair.value() <= policy.replacementAge().value()
        ? Optional.empty()
        : Optional.of(
            "repairAge is "
                + repair
                + ", but must be from 0 to replacementAge, "
                + policy.replacementAge());
  }

  private static void requireFixed(
      String field, @Nullable Age planned, @Nullable Age fixed, List<String> violations) {
    if (fixed != null && planned != null && !fixed.equals(planned)) {
      violations.add(
          field + " is " + exact(planned) + ", but the instance fixes it at " + exact(fixed));
    }
  }

  private static String exact(Age age) {
    return age instanceof Age.Finite ? Numbers.exact(age.value()) : age.toString();
  }

  private Evaluation price(AgePolicy policy, List<String> violations) {
    Opportunities chances = problem.opportunities();
    double rate = chances == null ? 0 : chances.rate() * chances.acceptProbability();
    double price =
        chances == null || chances.cost() == null ? problem.plannedCost() : chances.cost();
    double end = policy.replacementAge().value();
    double open = rate == 0 ? end : Objects.requireNonNull(policy.opportunityAge()).value();
    double repair =
        switch (problem.onFailure()) {
          case REPLACE -> 0;
          case MINIMAL_REPAIR -> end;
          case REPAIR_THEN_REPLACE -> Objects.requireNonNull(policy.repairAge()).value();
        };
    double repairCost = Objects.requireNonNullElse(problem.repairCost(), problem.failureCost());
    if (discount == 0 && Double.isInfinite(Math.min(repair, open))) {
      double limit = repairCost == 0 ? 0 : repairCost * lifetime.hazard(open);
      return new Evaluation(limit, violations, Tolerances.noise(limit));
    }
    double[] cuts = DoubleStream.of(0, repair + 0.0, open, end).sorted().distinct().toArray();
    double inUse = 1;
    double length = 0;
    double spent = 0;
    for (int i = 1; i < cuts.length && inUse > 0; i++) {
      double start = cuts[i - 1];
      var phase = new Phase(start, cuts[i], inUse, start >= open ? rate : 0, start >= repair);
      double each = start >= repair ? problem.failureCost() : repairCost;
      length += phase.lengthOfEndings();
      spent += (each == 0 ? 0 : each * phase.failures()) + price * phase.opportunities();
      inUse = phase.inUse(cuts[i] - start);
    }
    if (inUse > 0) {
      length += inUse * annuity(end);
      spent +=
          Double.isInfinite(end) ? 0 : problem.plannedCost() * inUse * Math.exp(-discount * end);
    }
    double cost = spent / length;
    double unseen = 1e3 * FEWEST_EVENTS * (problem.failureCost() + repairCost + price) / length;
    return new Evaluation(cost, violations, Tolerances.noise(cost) + unseen);
  }

  /** Returns the discounted length of a cycle that ends at this age. */
  private double annuity(double age) {
    return discount == 0 ? age : -Math.expm1(-discount * age) / discount;
  }

  /** The ages between two of the policy's. Functions take the time since its start. */
  private final class Phase {
    private final double start;
    private final double span;
    private final double rate;
    private final boolean failureEnds;
    private final double inUseAtStart;

    /** The cumulative hazard at the start. */
    private final double reached;

    /** A first instant, too short for anything but the hazard to vary, and taken as a lump. */
    private final double instant;

    private final double[] logCuts;

    Phase(double start, double end, double inUseAtStart, double rate, boolean failureEnds) {
      this.start = start;
      this.rate = rate;
      this.failureEnds = failureEnds;
      this.inUseAtStart = inUseAtStart;
      this.reached = lifetime.cumulativeHazard(start);
      this.span = end - start;
      double shortest =
          Math.min(Math.min(span, lifetime.ageAtCumulativeHazard(1)), 1 / (rate + discount));
      this.instant = 1e-13 * shortest;
      this.logCuts = instant == 0 ? new double[0] : cuts();
    }

    /** Returns the probability that the cycle is still going. */
    double inUse(double time) {
      return inUseAtStart
          * (failureEnds ? Math.exp(-hazardWithin(time)) : 1)
          * (rate == 0 ? 1 : Math.exp(-rate * time));
    }

    double failures() {
      if (!failureEnds && rate + discount == 0) {
        return hazardWithin(span);
      }
      if (!failureEnds && lifetime instanceof Gompertz gompertz) {
        // An exponential integrand, whose tail may lie beyond the range of a double.
        double growth = gompertz.rate() - rate - discount;
        double first =
            Math.exp(Math.log(lifetime.hazard(0)) + (gompertz.rate() - discount) * start);
        return first * (growth == 0 ? span : Math.expm1(growth * span) / growth);
      }
      return (worth(0) == 0 ? 0 : atOnce() * worth(0))
          + integral(
              time -> event(lifetime.hazard(start + time), inUse(time) * worth(time)),
              FEWEST_EVENTS);
    }

    double opportunities() {
      return rate == 0
          ? 0
          : rate * instant * inUse(0) * worth(0)
              + integral(time -> rate * inUse(time) * worth(time), FEWEST_EVENTS);
    }

    /** Returns the expected discounted length, counting only cycles that end in this phase. */
    double lengthOfEndings() {
      if (!failureEnds && rate == 0) {
        return 0;
      }
      double lump = ((failureEnds ? atOnce() : 0) + rate * instant * inUse(0)) * annuity(start);
      return lump
          + integral(
              time ->
                  event(rate + (failureEnds ? lifetime.hazard(start + time) : 0), inUse(time))
                      * annuity(start + time),
              FEWEST_EVENTS * instant);
    }

    private double atOnce() {
      return inUseAtStart
          * (failureEnds ? -Math.expm1(-hazardWithin(instant)) : hazardWithin(instant));
    }

    private double hazardWithin(double time) {
      return lifetime.cumulativeHazard(start + time) - reached;
    }

    private double worth(double time) {
      return Math.exp(-discount * (start + time));
    }

    private static double event(double intensity, double weight) {
      return weight == 0 ? 0 : intensity * weight;
    }

    private double[] cuts() {
      double fade = failureEnds || rate > 0 ? rate : discount;
      double lasting = failureEnds ? lifetime.ageAtCumulativeHazard(reached + END) - start : span;
      double last = Math.min(Math.min(span, 1e300), Math.min(lasting, END / fade));
      DoubleStream byHazard =
          DoubleStream.concat(
                  DoubleStream.of(EARLY), DoubleStream.of(LATE).map(more -> reached + more))
              .map(level -> lifetime.ageAtCumulativeHazard(level) - start);
      DoubleStream byDecay =
          DoubleStream.of(LATE)
              .flatMap(fall -> DoubleStream.of(fall / (rate + discount), fall / rate));
      DoubleStream byScale = DoubleStream.iterate(instant, time -> time < last, time -> time * 20);
      return Stream.of(byHazard, byDecay, byScale, aroundLocation(last), DoubleStream.of(last))
          .flatMapToDouble(times -> times)
          .filter(time -> time >= instant && time <= last)
          .map(Math::log)
          .sorted()
          .distinct()
          .toArray();
    }

    /** The hazard sets in steeply at a location, so cuts close in on it from both sides. */
    private DoubleStream aroundLocation(double last) {
      if (!(lifetime instanceof Weibull3 weibull) || weibull.location() == 0) {
        return DoubleStream.empty();
      }
      double onset = weibull.location() - start;
      double least = Math.max(Double.MIN_NORMAL, 1e-14 * weibull.location());
      return DoubleStream.concat(
          DoubleStream.of(onset - least),
          DoubleStream.iterate(least, gap -> onset + gap < last, gap -> gap * 20)
              .map(gap -> onset + gap));
    }

    /**
     * Integrates between the cuts, each piece to a small share of a first estimate of the whole.
     */
    private double integral(DoubleUnaryOperator density, double floor) {
      DoubleUnaryOperator inLogs = log -> density.applyAsDouble(Math.exp(log)) * Math.exp(log);
      double rough = 0;
      for (int i = 1; i < logCuts.length; i++) {
        double from = logCuts[i - 1];
        double to = logCuts[i];
        if (!Double.isFinite(inLogs.applyAsDouble(from) + inLogs.applyAsDouble(to))) {
          return Double.POSITIVE_INFINITY;
        }
        rough += (to - from) * inLogs.applyAsDouble((from + to) / 2);
      }
      // After many repairs the weight is a difference of large cumulative hazards, and has their
      // rounding.
      double rounding = failureEnds ? ULPS_LOST * Math.ulp(reached) : 0;
      double allowed = Math.max(Math.max(1e-13, rounding) * rough, floor);
      if (lifetime instanceof Weibull3 weibull) {
        // The time since the location is a difference of ages, and has their rounding.
        double highest = DoubleStream.of(logCuts).map(Math::exp).map(density).max().orElse(0);
        allowed += ULPS_LOST * Math.ulp(weibull.location()) * highest;
      }
      double sum = 0;
      for (int i = 1; i < logCuts.length; i++) {
        sum += Quadrature.romberg(inLogs, logCuts[i - 1], logCuts[i], 1e-11, allowed);
      }
      return sum;
    }
  }
}
