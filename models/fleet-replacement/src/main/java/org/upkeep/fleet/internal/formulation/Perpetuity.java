package org.upkeep.fleet.internal.formulation;

/**
 * The least cost of one asset and all its successors, at costs that never change, when each
 * replacement costs a fixed surcharge. It is a closed form, in O(ages).
 */
final class Perpetuity {
  private final double[] byAge;
  private final double ofNew;
  private final int life;

  /** Takes the costs of one period or more. */
  Perpetuity(Costs costs, double surcharge) {
    double factor = costs.discount(1);
    double best = Double.POSITIVE_INFINITY;
    int bestLife = 1;
    double paid = costs.price(0) + surcharge;
    double discount = 1;
    for (int age = 1; age <= costs.maxAge(); age++) {
      paid += discount * costs.operating(0, age - 1);
      discount *= factor;
      double chain = (paid - discount * costs.salvage(0, age)) * repeated(factor, age);
      if (chain < best) {
        best = chain;
        bestLife = age;
      }
    }
    this.ofNew = best;
    this.life = bestLife;
    this.byAge = new double[costs.maxAge() + 1];
    for (int age = costs.maxAge(); age >= 0; age--) {
      double replaced = best - costs.salvage(0, age);
      byAge[age] =
          age == costs.maxAge()
              ? replaced
              : Math.min(replaced, costs.operating(0, age) + factor * byAge[age + 1]);
    }
  }

  /** Returns what 1 is worth when it is paid now, and again every so many periods for ever. */
  static double repeated(double discountFactor, int periods) {
    return -1 / StrictMath.expm1(periods * StrictMath.log(discountFactor));
  }

  /** Returns the cost from a period's start, for an asset that is owned at this age. */
  double from(int age) {
    return byAge[age];
  }

  /** Returns the cost from the purchase of a new asset. */
  double ofNew() {
    return ofNew;
  }

  /** Returns the age at which each successor is sold. */
  int life() {
    return life;
  }
}
