package org.upkeep.fleet.internal.formulation;

import org.upkeep.fleet.FleetReplacement;

/** A problem's costs over some periods, each discounted to time 0, as the formulations use them. */
final class Costs {
  /** Later discounts are 0: arithmetic on subnormal numbers is many times slower. */
  private static final double NEGLIGIBLE = 1e-200;

  private final FleetReplacement problem;
  private final double[] discount;
  private final int paymentDelay;

  Costs(FleetReplacement problem, int periods) {
    this.problem = problem;
    this.paymentDelay = problem.operatingCostPaid() == FleetReplacement.Payment.END ? 1 : 0;
    this.discount = new double[periods + 1];
    discount[0] = 1;
    for (int t = 1; t <= periods && discount[t - 1] > NEGLIGIBLE; t++) {
      discount[t] = discount[t - 1] * problem.discountFactor();
    }
  }

  int periods() {
    return discount.length - 1;
  }

  int maxAge() {
    return problem.maxAge();
  }

  double discount(int t) {
    return discount[t];
  }

  double price(int t) {
    return discount[t] * problem.purchasePrice().at(t);
  }

  double charge(int t) {
    return discount[t] * problem.fixedCharge().at(t);
  }

  double operating(int t, int age) {
    return discount[t + paymentDelay] * problem.operatingCost().at(t, age);
  }

  double salvage(int t, int age) {
    return discount[t] * problem.salvageValue().at(t, age);
  }

  /** Returns the cost in period t of keeping one asset, which is infinite at the greatest age. */
  double keep(int t, int age) {
    return age < maxAge() ? operating(t, age) : Double.POSITIVE_INFINITY;
  }

  /** Returns the cost in period t of replacing one asset and operating the new one. */
  double replace(int t, int age) {
    return price(t) - salvage(t, age) + operating(t, 0);
  }
}
