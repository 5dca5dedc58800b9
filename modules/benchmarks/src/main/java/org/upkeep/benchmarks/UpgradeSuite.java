package org.upkeep.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.Request;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.spi.Answer;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.upgrade.Aggregate;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradePlan;

/**
 * The proved optimum beside the life-per-cost rule, at each of the 148 floors in table 13 of
 * Ramjiawan (2011), on a step of 0.01.
 */
public final class UpgradeSuite implements Suite {
  private static final int LOWEST_FLOOR = 20;
  private static final int[] HIGHEST_FLOORS = {50, 70, 85};

  @Override
  public String name() {
    return "upgrade";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    List<PerformanceUpgrade> exact = floors(null);
    List<PerformanceUpgrade> ruled = floors(new Rule.LifePerCost());
    double rule = Timing.median(20, 9, () -> solveAll(ruled));
    double optimum = Timing.median(3, 5, () -> solveAll(exact));
    card.seconds(exact.size() + " floors, life-per-cost rule", rule);
    card.seconds(exact.size() + " floors, proved optimum", optimum);
    card.atMost("optimum over rule, without the check", optimum / rule, 100);
    compareCosts(card, exact, ruled);
  }

  /** Builds and solves, but leaves out the check, which would flatter the ratio. */
  private static List<Answer<?>> solveAll(List<PerformanceUpgrade> problems) {
    var answers = new ArrayList<Answer<?>>();
    for (PerformanceUpgrade problem : problems) {
      Request.Pair<UpgradePlan> pair = Upkeep.of(problem).pairs().get(0);
      answers.add(pair.solver().solve(pair.formulation().build().form(), Options.defaults()));
    }
    return answers;
  }

  private static void compareCosts(
      Scorecard card, List<PerformanceUpgrade> exact, List<PerformanceUpgrade> ruled) {
    int proved = 0;
    int beaten = 0;
    double worst = 0;
    for (int i = 0; i < exact.size(); i++) {
      Solution<UpgradePlan> best = Upkeep.solve(exact.get(i));
      double gap = Upkeep.solve(ruled.get(i)).objective() / best.objective() - 1;
      proved += best.status() == Status.OPTIMAL ? 1 : 0;
      beaten += gap > Tolerances.AGREEMENT ? 1 : 0;
      worst = Math.max(worst, gap);
    }
    card.atLeast("floors with a proved and checked optimum", proved, exact.size());
    card.note("the rule is dearer at " + beaten + " floors, by at most " + Numbers.percent(worst));
  }

  private static List<PerformanceUpgrade> floors(@Nullable Rule rule) {
    List<Equipment> computers =
        List.of(
            computer("low", 700, 60, 0.65, 0.45, 0.43, 0.01, 120, 115, 40),
            computer("medium", 1095, 80, 0.72, 0.45, 0.14, 0.02, 170, 155, 55),
            computer("high", 1500, 100, 0.65, 0.67, 0.44, 0.03, 240, 200, 90));
    var problems = new ArrayList<PerformanceUpgrade>();
    for (int k = 0; k < computers.size(); k++) {
      for (int floor = LOWEST_FLOOR; floor <= HIGHEST_FLOORS[k]; floor++) {
        problems.add(
            new PerformanceUpgrade(
                10, 0.01, floor, List.of(computers.get(k)), 0.1, Aggregate.AVERAGE, 0, rule));
      }
    }
    return problems;
  }

  /** Takes the decay rates of the CPU, the GPU, the disk and the rest, and then three prices. */
  private static Equipment computer(String name, double price, double initial, double... figures) {
    return Equipment.of(
        name,
        price,
        initial,
        Component.priced("CPU", figures[0], figures[4]),
        Component.priced("GPU", figures[1], figures[5]),
        Component.priced("HDD", figures[2], figures[6]),
        Component.unpriced("rest", figures[3]));
  }
}
