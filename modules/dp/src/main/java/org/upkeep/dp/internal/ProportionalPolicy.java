package org.upkeep.dp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.Policy;
import org.upkeep.linear.Point;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * Reads the policy that takes each action in proportion to its frequency in a point.
 *
 * <p>In the long run the smallest frequency can decide everything: noise that leaks into a trap
 * ends there for certain. So frequencies below a threshold are dropped, the states that are left
 * without any are steered back, and the policy is priced. The first threshold whose policy attains
 * the point's cost and keeps its limits is used.
 */
public final class ProportionalPolicy {
  private static final double[] THRESHOLDS = {1e-7, 1e-9, 1e-11, 1e-14, 0};

  /** A class with less than this share of the frequencies is noise. */
  private static final double LEAST_CLASS = 1e-7;

  /** The relative shortfall within which a policy attains the point. */
  private static final double ATTAINED = 1e-8;

  /** The share of the frequencies that links closed classes, when they must be linked. */
  private static final double LINK = 1e-10;

  private final OccupancyModel program;
  private final Listing listing;
  private final Point point;
  private final Policy fallback;

  /** Takes a policy to follow in the states that the point does not visit. */
  public ProportionalPolicy(OccupancyModel program, Point point, Policy fallback) {
    this.program = program;
    this.listing = program.listing;
    this.point = point;
    this.fallback = fallback;
  }

  /** Returns the probability of each listed action, by period. */
  public double[][] probabilities() {
    if (program.criterion instanceof Criterion.Average) {
      return new double[][] {longRun()};
    }
    return IntStream.range(0, fallback.periods())
        .mapToObj(period -> proportions(program.frequencies(point, period), fallback(period)))
        .toArray(double[][]::new);
  }

  private double[] longRun() {
    var ends = new EndComponents(listing, RunLimits.untimed());
    double[] best = {};
    double least = Double.POSITIVE_INFINITY;
    boolean apart = false;
    for (boolean linking : new boolean[] {false, true}) {
      for (double threshold : THRESHOLDS) {
        double[] use = above(threshold, program.frequencies(point, 0));
        List<Integer> references = keepClasses(use, ends);
        apart |= references.stream().map(ends.groups()::groupOf).distinct().count() > 1;
        if (linking) {
          link(use, references, ends);
        }
        double[] policy = completed(use, above(threshold, program.transients(point)), ends);
        double shortfall = shortfall(policy);
        if (shortfall <= ATTAINED) {
          return policy;
        }
        if (best.length == 0 || shortfall < least) {
          best = policy;
          least = shortfall;
        }
      }
    }
    if (apart && least > Tolerances.AGREEMENT) {
      throw new InvalidInputException(
          "the optimum under the limit, "
              + Numbers.cost(point.objective())
              + ", settles in one closed class or another by a single draw, and no policy that"
              + " depends on the state alone was found to attain it; move the limit, or price the"
              + " amount in place of limiting it");
    }
    return best;
  }

  private static double[] above(double threshold, double[] use) {
    double least = threshold * Arrays.stream(use).sum();
    return Arrays.stream(use).map(each -> each > least ? each : 0).toArray();
  }

  /** Clears the frequencies outside the point's true classes; returns a state from each class. */
  private List<Integer> keepClasses(double[] use, EndComponents ends) {
    Arrays.setAll(use, action -> ends.isInner(action) ? use[action] : 0);
    Groups classes = StrongComponents.of(listing.moves(action -> use[action] > 0));
    double least = LEAST_CLASS * Arrays.stream(use).sum();
    var references = new ArrayList<Integer>();
    for (int each = 0; each < classes.count(); each++) {
      double[] shares = new double[classes.size(each)];
      for (int place = 0; place < shares.length; place++) {
        shares[place] = total(use, classes.member(each, place));
      }
      if (Arrays.stream(shares).sum() > least) {
        references.add(classes.member(each, Stationary.commonest(shares)));
      } else {
        classes.forEach(
            each, s -> Arrays.fill(use, listing.firstAction(s), listing.endAction(s), 0));
      }
    }
    return references;
  }

  /**
   * Adds a trace of a policy that tours the classes of each end component. The sum is still in
   * balance, and now has one closed class there, so its policy has just those frequencies.
   */
  private void link(double[] use, List<Integer> references, EndComponents ends) {
    double trace = LINK * Arrays.stream(use).sum();
    for (List<Integer> together :
        references.stream().collect(Collectors.groupingBy(ends.groups()::groupOf)).values()) {
      if (together.size() > 1) {
        double[] tour = tour(use, together, ends);
        double[] taken =
            Frequencies.of(listing, together.get(0), program.criterion, period -> tour);
        double total = Arrays.stream(taken).sum();
        Arrays.setAll(use, action -> use[action] + trace * taken[action] / total);
      }
    }
  }

  /** Returns the policy that heads, at each step, for one of the references at random. */
  private double[] tour(double[] use, List<Integer> references, EndComponents ends) {
    int[] usual = new int[listing.states()];
    Arrays.setAll(usual, s -> listing.best(s, action -> ends.isInner(action) ? use[action] : -1));
    double[] tour = new double[listing.actions()];
    for (int reference : references) {
      int[] heading = usual.clone();
      var goal = new BitSet();
      goal.set(reference);
      ends.predecessors().steer(heading, goal, ends::isInner);
      for (int action : heading) {
        tour[action] += 1.0 / references.size();
      }
    }
    return tour;
  }

  /** Follows the transient flows where there is no frequency, and steers the rest to a class. */
  private double[] completed(double[] use, double[] transients, EndComponents ends) {
    var visited = new BitSet();
    IntStream.range(0, listing.states()).filter(s -> total(use, s) > 0).forEach(visited::set);
    int[] elsewhere = fallback(0);
    ends.predecessors().steer(elsewhere, visited, action -> true);
    ends.predecessors().steer(elsewhere, visited, ends::isInner);
    double[] both = new double[use.length];
    Arrays.setAll(both, a -> visited.get(ends.predecessors().stateOf(a)) ? use[a] : transients[a]);
    return proportions(both, elsewhere);
  }

  /** Returns how far a policy's cost is from the point's, or its means are above their limits. */
  private double shortfall(double[] policy) {
    double[] taken = Frequencies.of(listing, program.start, program.criterion, period -> policy);
    double[] costs = IntStream.range(0, taken.length).mapToDouble(listing::cost).toArray();
    double worst =
        Math.abs(excess(taken, costs, program.model().sense().sign() * point.objective()));
    for (MeanLimit limit : program.limits) {
      worst = Math.max(worst, excess(taken, limit.amounts(), limit.atMost()));
    }
    return worst;
  }

  private static double excess(double[] taken, double[] amounts, double target) {
    double size = Math.abs(target);
    for (int action = 0; action < taken.length; action++) {
      size += taken[action] * Math.abs(amounts[action]);
    }
    return size == 0 ? 0 : (Gmres.dot(taken, amounts) - target) / size;
  }

  private double[] proportions(double[] use, int[] elsewhere) {
    double[] policy = new double[use.length];
    for (int state = 0; state < elsewhere.length; state++) {
      double total = total(use, state);
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        policy[action] = total > 0 ? use[action] / total : action == elsewhere[state] ? 1 : 0;
      }
    }
    return policy;
  }

  private double total(double[] use, int state) {
    return Arrays.stream(use, listing.firstAction(state), listing.endAction(state)).sum();
  }

  private int[] fallback(int period) {
    return IntStream.range(0, listing.states())
        .map(state -> listing.firstAction(state) + fallback.action(period, state))
        .toArray();
  }
}
