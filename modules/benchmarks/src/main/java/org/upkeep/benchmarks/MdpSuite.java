package org.upkeep.benchmarks;

import java.util.List;
import org.upkeep.Options;
import org.upkeep.Proof;
import org.upkeep.Solution;
import org.upkeep.Upkeep;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.support.Numbers;

/** A general process beside plain value iteration. Upkeep's times include all of its checks. */
public final class MdpSuite implements Suite {
  private static final int WARM_UPS = 15;
  private static final int RUNS = 41;
  private static final double AGREEMENT = 1e-7;

  /** Twice the transitions, with room for the caches that they overflow. */
  private static final double ABOUT_TWOFOLD = 2.5;

  @Override
  public String name() {
    return "mdp";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    double smaller = compare(card, 10_000);
    double larger = compare(card, 20_000);
    card.atMost("time for twice the transitions", larger / smaller, ABOUT_TWOFOLD);
  }

  private static double compare(Scorecard card, int states) throws Exception {
    var process = new RandomProcess(states);
    Mdp mdp = process.mdp();
    Solution<MdpPlan> solution = solve(mdp, 1);
    if (Math.abs(solution.objective() - process.valueIteration()) > AGREEMENT
        || solution.outcome().proof() != Proof.NUMERIC) {
      throw new IllegalStateException("not the proved optimum: " + solution);
    }
    int cores = Runtime.getRuntime().availableProcessors();
    double[] times =
        Timing.inTurns(
            WARM_UPS,
            RUNS,
            List.of(process::valueIteration, () -> solve(mdp, 1), () -> solve(mdp, cores)));
    String size = Numbers.count(states, "state");
    card.seconds(size + ", plain value iteration", times[0]);
    card.seconds(size + ", Upkeep on one thread", times[1]);
    card.atMost(size + ", one thread over value iteration", times[1] / times[0], 1);
    card.atMost(size + ", " + cores + " threads over one", times[2] / times[1], 1);
    return times[1];
  }

  private static Solution<MdpPlan> solve(Mdp mdp, int threads) {
    return Upkeep.of(mdp).options(Options.defaults().withThreads(threads)).solve();
  }
}
