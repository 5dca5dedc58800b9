package org.upkeep.benchmarks;

import java.time.Duration;
import java.util.List;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Request;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.FleetFamily;

/** The default choice against every other pair, and how time depends on the number of assets. */
public final class FleetSuite implements Suite {
  /** A pair that needs longer is counted at this, which flatters it. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  @Override
  public String name() {
    return "fleet";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    // A solve on dp is so short that the compiler needs thousands to catch up.
    Timing.median(3000, 1, Upkeep.of(equalClusters(5, 10))::solve);
    race(card, "paper, charge 0", equalClusters(0, 10), true);
    race(card, "paper, charge 5", equalClusters(5, 10), true);
    race(card, "paper, charge 12", equalClusters(12, 10), true);
    race(
        card,
        "paper, uneven",
        paperCosts(30, 20).cluster(2, 4).cluster(5, 15).cluster(6, 12).build(),
        true);
    race(card, "15 ages over 30 periods", new FleetFamily().generate(15, 1), false);
    race(card, "30 ages over 60 periods", new FleetFamily().generate(30, 1), false);
    for (String formulation : List.of("recursion", "clusters", "flow")) {
      double tens = warm(Upkeep.of(equalClusters(5, 10)).formulations(formulation));
      double millions = warm(Upkeep.of(equalClusters(5e6, 10_000_000)).formulations(formulation));
      card.atMost(formulation + ", time for millions over time for tens", millions / tens, 1.5);
    }
  }

  private static void race(Scorecard card, String what, FleetReplacement problem, boolean paper)
      throws Exception {
    double byDefault = warm(Upkeep.of(problem));
    double recursion = warm(Upkeep.of(problem).solvers("dp"));
    double integer = PATIENCE.toSeconds();
    String fastest = "no integer program finished in";
    Request<FleetPlan> rivals =
        Upkeep.of(problem)
            .formulations("clusters", "flow")
            .options(Options.defaults().withTimeLimit(PATIENCE));
    for (Request.Pair<FleetPlan> pair : rivals.pairs()) {
      Outcome first = rivals.run(pair).outcome();
      if (first.status() == Status.OPTIMAL && first.seconds() < 3 * integer) {
        double seconds = Timing.median(0, 3, () -> rivals.run(pair));
        fastest = seconds < integer ? first.formulation() + " on " + first.solver() : fastest;
        integer = Math.min(integer, seconds);
      }
    }
    card.seconds(what + ", recursion on dp", recursion);
    card.seconds(what + ", " + fastest, integer);
    card.atMost(what + ", default over fastest", byDefault / Math.min(recursion, integer), 2);
    if (paper) {
      card.atLeast(what + ", fastest integer program over dp", integer / recursion, 10);
    }
  }

  /** Warms up for about half a second, and returns the median time of a checked solve. */
  private static double warm(Request<FleetPlan> request) throws Exception {
    int runs = 0;
    for (double spent = 0; spent < 0.5; runs++) {
      spent += Timing.once(() -> request.solve().planOrThrow());
    }
    return Timing.median(0, Math.max(3, runs / 4), request::solve);
  }

  private static FleetReplacement equalClusters(double charge, long count) {
    FleetReplacement.Builder fleet = paperCosts(25, charge);
    for (int age = 2; age <= 6; age++) {
      fleet.cluster(age, count);
    }
    return fleet.build();
  }

  private static FleetReplacement.Builder paperCosts(double price, double charge) {
    return FleetReplacement.builder()
        .horizon(100)
        .discountFactor(0.91)
        .maxAge(6)
        .purchasePrice(price)
        .fixedCharge(charge)
        .operatingCost(0, 5, 5, 6, 6, 7)
        .salvageValue(price, 20, 19, 19, 14, 14, 10);
  }
}
