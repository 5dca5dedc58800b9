package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upkeep.support.Tolerances;

/**
 * The long-run average cost of any process, in three steps.
 *
 * <ol>
 *   <li>Find the best gain within each end component, where all states communicate.
 *   <li>Choose which components to settle in: see {@link Settlement}.
 *   <li>Of the ways to get there, all equal in the long run, take the cheapest.
 * </ol>
 */
public final class AverageCost {
  /** The relative difference within which two gains count as equal when choosing a way there. */
  private static final double TIE = 1e-12;

  private final Listing listing;
  private final Watch watch;
  private final EndComponents ends;
  private final int[] policy;
  private final double[] lower;
  private final double[] upper;

  private AverageCost(Listing listing, int[] guess, Watch watch) {
    this.listing = listing;
    this.watch = watch;
    this.ends = new EndComponents(listing, watch);
    this.policy = guess.clone();
    this.lower = new double[ends.groups().count()];
    this.upper = new double[ends.groups().count()];
  }

  /** Minimises the average cost from every state, from a first guess. */
  public static Optimum solve(Listing listing, int start, int[] guess, Watch watch) {
    return new AverageCost(listing, guess, watch).solve(start);
  }

  private Optimum solve(int start) {
    for (int component = 0; component < upper.length; component++) {
      solveWithin(component);
    }
    double scale =
        Values.largest(IntStream.range(0, listing.actions()).mapToDouble(this::costRate).toArray());
    if (ends.groups().size(0) == listing.states()) {
      return new Optimum(new int[][] {policy}, lower[0], upper[0], scale);
    }
    var settlement = new Settlement(listing, ends, start, watch);
    settlement.choose(lower, upper, policy);
    int[] tidied = cheapestWayThere(settlement);
    return new Optimum(new int[][] {tidied}, settlement.lower(), settlement.upper(), scale);
  }

  private double costRate(int action) {
    return listing.cost(action) / listing.duration(action);
  }

  private void solveWithin(int component) {
    Groups groups = ends.groups();
    Listing part = ends.process(component);
    int[] listed = ends.innerActions(component);
    int[] guess = part.cheapestActions();
    for (int place = 0; place < guess.length; place++) {
      int kept = Arrays.binarySearch(listed, policy[groups.member(component, place)]);
      guess[place] = kept >= 0 ? kept : guess[place];
    }
    var iteration = new CommunicatingAverage(part, groups.count() == 1, watch);
    iteration.run(guess);
    for (int place = 0; place < guess.length; place++) {
      policy[groups.member(component, place)] = listed[iteration.policy()[place]];
    }
    lower[component] = iteration.lower();
    upper[component] = iteration.upper();
  }

  /** Minimises the cost in excess of the gain until settling, by the actions that keep the gain. */
  private int[] cheapestWayThere(Settlement settlement) {
    var way = new Listing.Builder();
    var listed = new Ints();
    int[] guess = new int[policy.length];
    for (int state = 0; state < policy.length; state++) {
      way.state();
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        boolean own = action == policy[state];
        guess[state] = own ? listed.size() : guess[state];
        if (own && settlement.settles(state)) {
          listed.add(action);
          way.action(0, 1);
        } else if (own || (!settlement.settles(state) && keepsGain(settlement, state, action))) {
          listed.add(action);
          way.action(listing.cost(action) - settlement.gain(state) * listing.duration(action), 1);
          way.follow(listing, action, next -> next);
        }
      }
    }
    try {
      var iteration = new TotalCost(way.build(), 0, 1, watch);
      iteration.run(guess);
      int[] tidied = Arrays.stream(iteration.policy()).map(listed::get).toArray();
      return keepsGains(settlement, tidied) ? tidied : policy;
    } catch (Watch.OutOfTime e) {
      return policy;
    }
  }

  private boolean keepsGain(Settlement settlement, int state, int action) {
    double rise = 0;
    double size = 0;
    for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
      double change = settlement.gain(listing.target(k)) - settlement.gain(state);
      rise += listing.probability(k) * change;
      size += listing.probability(k) * Math.abs(change);
    }
    return rise <= TIE * size;
  }

  /** A loss too small to see in one step can add up in a loop, so the whole way is priced. */
  private boolean keepsGains(Settlement settlement, int[] tidied) {
    Rates way = listing.chain(tidied, 1).stoppedAt(settlement::settles);
    Groups classes = StrongComponents.of(way);
    if (IntStream.range(0, classes.count())
        .anyMatch(c -> way.isClosed(classes, c) && !settlement.settles(classes.member(c, 0)))) {
      return false;
    }
    double[] atRest = new double[tidied.length];
    Arrays.setAll(atRest, state -> settlement.settles(state) ? settlement.gain(state) : 0);
    double[] gains = new AbsorbingChain(way, watch).totals(atRest);
    return IntStream.range(0, gains.length)
        .allMatch(state -> Tolerances.excess(gains[state], settlement.gain(state), TIE, 0) <= 0);
  }
}
