package org.upkeep.age.internal.formulation;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.upkeep.age.internal.formulation.RenewalReward.Cycle;
import org.upkeep.lifetime.numerics.Roots;

/**
 * Every policy at which V = cycle cost − g · cycle length can be least, for a trial cost g.
 *
 * <p>Let u(x) be what is left of V for a unit that is working at age x. Putting off a replacement
 * at a price p costs m(x) a unit of time, its {@link Terms#deferral}, which is linear in the hazard
 * and so passes g at most twice in each {@link Mode}.
 *
 * <ul>
 *   <li>∂V/∂T has the sign of m(T) − g at the planned cost, whatever the other ages.
 *   <li>∂V/∂S has the sign of u(S) − p at the opportunity's cost, and ∂V/∂t that of u(t) − p at
 *       failureCost − repairCost. This can turn positive only where m &lt; g, and negative only
 *       elsewhere, so it has at most one root between two ages at which m passes g.
 *   <li>u(x) depends only on what is done after x. So the later of S and t is found first, and both
 *       orders are tried.
 * </ul>
 */
final class StationaryPolicies {
  private final Terms terms;
  private final RenewalReward prices;
  private final HazardCrossings crossings;
  private final double target;

  StationaryPolicies(Terms terms, RenewalReward prices, double target) {
    this.terms = terms;
    this.prices = prices;
    this.crossings = new HazardCrossings(terms);
    this.target = target;
  }

  List<Thresholds> list() {
    return modes()
        .flatMap(last -> ends(last).filter(end -> end > 0).flatMap(end -> ending(last, end)))
        .distinct()
        .toList();
  }

  private Stream<Mode> modes() {
    return Mode.ALL.stream()
        .filter(mode -> mode.renews() ? terms.mayRenew() : terms.mayRepair())
        .filter(mode -> !mode.open() || terms.opportunityRate() > 0);
  }

  private Stream<Double> ends(Mode last) {
    return terms.choosesReplace()
        ? Stream.concat(
            Stream.of(NEVER, terms.earliestReplace()), breakEven(terms.plannedCost(), last))
        : Stream.of(terms.latestReplace());
  }

  /** Returns the policies that end at an age, in a mode. */
  private Stream<Thresholds> ending(Mode last, double end) {
    Thresholds earliest = terms.nearest(last.renews() ? 0 : NEVER, last.open() ? 0 : NEVER, end);
    boolean opening = last.open() && terms.choosesOpen();
    boolean renewing = last.renews() && terms.choosesRepair();
    if (opening && renewing) {
      return Stream.concat(
          opportunityAges(earliest).flatMap(this::repairAges),
          repairAges(earliest).flatMap(this::opportunityAges));
    }
    return opening
        ? opportunityAges(earliest)
        : renewing ? repairAges(earliest) : Stream.of(earliest);
  }

  private Stream<Thresholds> opportunityAges(Thresholds policy) {
    return switches(
        terms.opportunityCost(),
        modes().filter(Mode::open),
        policy.repair(),
        age -> terms.nearest(policy.repair(), age, policy.replace()));
  }

  private Stream<Thresholds> repairAges(Thresholds policy) {
    return switches(
        terms.failureCost() - terms.repairCost(),
        modes().filter(Mode::renews),
        policy.open(),
        age -> terms.nearest(age, policy.open(), policy.replace()));
  }

  /**
   * Returns the policies that switch where u passes a price, and at the intervals' ends, where
   * rounding could hide such an age. An interval that runs to never holds none: u − p keeps one
   * sign.
   *
   * @param after the modes that may hold after the switch
   * @param other the age of the other switch
   */
  private Stream<Thresholds> switches(
      double price, Stream<Mode> after, double other, DoubleFunction<Thresholds> switchingAt) {
    double end = switchingAt.apply(0).replace();
    List<Double> bounds =
        Stream.concat(Stream.of(0.0, other, end), after.flatMap(mode -> breakEven(price, mode)))
            .filter(age -> age <= end && age < NEVER)
            .sorted()
            .distinct()
            .toList();
    DoubleUnaryOperator gain = age -> gain(age, switchingAt.apply(age), price);
    double[] gains = bounds.stream().mapToDouble(gain::applyAsDouble).toArray();
    var ages = new ArrayList<>(bounds);
    for (int i = 1; i < gains.length; i++) {
      if (gains[i - 1] < 0 && gains[i] > 0) {
        ages.add(Roots.between(gain, bounds.get(i - 1), bounds.get(i)));
      }
    }
    return ages.stream().map(switchingAt::apply);
  }

  /** Returns the ages at which putting off a replacement at this price costs the trial rate. */
  private Stream<Double> breakEven(double price, Mode mode) {
    Terms.Deferral deferral = terms.deferral(price, mode);
    return crossings.at((target - deferral.steady()) / deferral.perFailure()).stream();
  }

  /** Returns a bounded number with the sign of u − price. */
  private double gain(double age, Thresholds policy, double price) {
    Cycle rest = prices.from(age, policy, terms.discountRate());
    double earned = (target + terms.discountRate() * price) * rest.length();
    double scale = (target + terms.discountRate() * Math.abs(price)) * rest.length();
    return Math.atan2(prices.costs(rest.events(), price).total() - earned, scale);
  }
}
