package org.upkeep.mixedfleet.internal.formulation;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.upkeep.Options;
import org.upkeep.support.Deadline;

/**
 * A plan for a solver to start from, by simulated annealing over which orders are placed. Each set
 * of orders is priced by the LP of {@link FixedOrders}, and the best is rounded.
 *
 * <p>The effort is counted and not timed, so a seed gives one plan on any machine, unless a time
 * limit cuts it short.
 */
final class QuickPlan {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  /** The first and last temperatures, as shares of the mean charge for an order. */
  private static final double HOT = 0.4;

  private static final double COLD = 0.02;
  private static final long MOVES_AN_ORDER = 80;

  /** A few seconds of {@link DualSimplex#work}. */
  private static final double MOST_WORK = 3e9;

  /** The share of a time limit that may be spent here. */
  private static final double TIME_SHARE = 0.25;

  /** Above this, the LP's dense inverse is too slow for a search, and there is no quick plan. */
  private static final int MOST_ROWS = 1_500;

  /** Above about this many nonzeros, a single pivot is too slow. */
  private static final double MOST_ENTRIES = 2e6;

  private static final int STEPS_BETWEEN_REFRESHES = 500;

  private final FleetData data;
  private final FixedOrders lp;
  private final SplittableRandom random;
  private final Deadline clock;
  private final double seconds;

  private QuickPlan(FleetData data, Options options) {
    this.clock = Deadline.start(options);
    this.seconds =
        options
            .timeLimit()
            .map(limit -> TIME_SHARE * (double) limit.toMillis() / 1000)
            .orElse(Double.POSITIVE_INFINITY);
    this.data = data;
    this.random = new SplittableRandom(options.seed().orElse(0));
    this.lp = new FixedOrders(data, clock);
  }

  /** Returns a plan that meets every limit, if it finds one. */
  static Optional<Counts> find(FleetData data, Options options) {
    double entries =
        data.cohorts().stream()
            .mapToDouble(c -> c.end() - c.start())
            .map(span -> span * span)
            .sum();
    boolean fits =
        !data.purchases.isEmpty()
            && entries <= MOST_ENTRIES
            && FixedOrders.rowsAtMost(data) <= MOST_ROWS;
    return fits ? new QuickPlan(data, options).search() : Optional.empty();
  }

  private Optional<Counts> search() {
    if (!lp.placeAllForFree()) {
      return Optional.empty();
    }
    if (!place(lp.used(), NO_CUTOFF) && !place(new BitSet(), NO_CUTOFF)) {
      return Optional.empty();
    }
    lp.save();
    return lp.place(anneal(), NO_CUTOFF) && lp.refresh() ? lp.round() : Optional.empty();
  }

  private BitSet anneal() {
    var moves = new OrderMoves(data, random);
    double charge =
        data.purchases.stream()
            .mapToDouble(
                p ->
                    data.weight(p.start())
                        * (p.charge()
                            + data.problem.fixedCharge().at(p.start())
                                / data.problem.types().size()))
            .average()
            .orElseThrow();
    BitSet best = lp.placed();
    double least = lp.cost();
    int steps = 0;
    for (long move = 0; progress(move) < 1 && !clock.passed(); move++) {
      double temperature = charge * HOT * StrictMath.pow(COLD / HOT, progress(move));
      double cutoff = lp.cost() - temperature * StrictMath.log(1 - random.nextDouble());
      BitSet next = moves.next(lp.placed());
      if (next.equals(lp.placed())
          || !place(next, cutoff)
          || (++steps % STEPS_BETWEEN_REFRESHES == 0 && !lp.refresh())) {
        lp.restore();
        continue;
      }
      lp.save();
      if (lp.cost() < least) {
        least = lp.cost();
        best = lp.placed();
      }
    }
    return best;
  }

  /** Returns the share that is used of the moves, the work or the time, whichever is the most. */
  private double progress(long move) {
    double counted =
        Math.max(
            (double) move / (double) (MOVES_AN_ORDER * data.purchases.size()),
            (double) lp.work() / MOST_WORK);
    return Math.max(counted, clock.elapsedSeconds() / seconds);
  }

  /** Places these orders, and then takes back those in which nothing is bought. */
  private boolean place(BitSet orders, double cutoff) {
    return lp.place(orders, cutoff) && lp.place(lp.used(), NO_CUTOFF);
  }
}
