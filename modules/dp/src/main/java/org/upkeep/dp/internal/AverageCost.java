package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upkeep.support.Tolerances;

/**
 * The long-run average cost of any process, in three steps.
 *
 * <ol>
 *   <li>Find the best gain within each end component, where all states communicate.
 *   <li>Choose which components to settle in: see {@link EndComponentChoice}.
 *   <li>Of the ways to get there, all equal in the long run, take the cheapest.
 * </ol>
 */
final class AverageCost {
  /** The relative difference within which two gains count as equal when choosing a way there. */
  private static final double TIE = 1e-12;

  private final Listing listing;
  private final RunLimits limits;
  private final EndComponents ends;
  private final int[] policy;
  private final double[] lower;
  private final double[] upper;
  private final Certificate.ByState values;

  private AverageCost(Listing listing, int[] guess, RunLimits limits) {
    this.listing = listing;
    this.limits = limits;
    this.ends = new EndComponents(listing, limits);
    this.policy = guess.clone();
    this.values = Certificate.ByState.zeros(guess.length);
    this.lower = new double[ends.groups().count()];
    this.upper = new double[ends.groups().count()];
  }

  /** Minimises the average cost from every state, from a first guess. */
  static Optimum solve(Listing listing, int start, int[] guess, RunLimits limits) {
    return new AverageCost(listing, guess, limits).solve(start);
  }

  private Optimum solve(int start) {
    for (int component = 0; component < upper.length; component++) {
      solveWithin(component);
    }
    double scale =
        Values.largest(
            IntStream.range(0, listing.actions()).mapToDouble(listing::costRate).toArray());
    if (ends.groups().size(0) == listing.states()) {
      return new Optimum(
          new int[][] {policy}, lower[0], upper[0], scale, new Certificate(values, null));
    }
    var choice = new EndComponentChoice(listing, ends, start, limits);
    choice.choose(lower, upper, policy);
    int[] cheapest = cheapestWayThere(choice);
    var certificate = new Certificate(values, choice.gainsBelow());
    return new Optimum(new int[][] {cheapest}, choice.lower(), choice.upper(), scale, certificate);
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
    var iteration = new CommunicatingAverage(part, groups.count() == 1, limits);
    iteration.run(guess);
    for (int place = 0; place < guess.length; place++) {
      policy[groups.member(component, place)] = listed[iteration.policy()[place]];
      values.set(groups.member(component, place), iteration.values(), place);
    }
    lower[component] = iteration.lower();
    upper[component] = iteration.upper();
  }

  /** Minimises the cost in excess of the gain until settling, by the actions that keep the gain. */
  private int[] cheapestWayThere(EndComponentChoice choice) {
    var way = new Listing.Builder();
    var listed = new Ints();
    int[] guess = new int[policy.length];
    for (int state = 0; state < policy.length; state++) {
      way.state();
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        boolean own = action == policy[state];
        guess[state] = own ? listed.size() : guess[state];
        if (own && choice.settles(state)) {
          listed.add(action);
          way.action(0, 1);
        } else if (own || (!choice.settles(state) && keepsGain(choice, state, action))) {
          listed.add(action);
          way.action(listing.cost(action) - choice.gain(state) * listing.duration(action), 1);
          way.follow(listing, action, next -> next);
        }
      }
    }
    try {
      var iteration = new TotalCost(way.build(), 0, 1, limits);
      iteration.run(guess);
      int[] cheapest = Arrays.stream(iteration.policy()).map(listed::get).toArray();
      return keepsGains(choice, cheapest) ? cheapest : policy;
    } catch (RunLimits.Reached e) {
      return policy;
    }
  }

  private boolean keepsGain(EndComponentChoice choice, int state, int action) {
    double rise = 0;
    double size = 0;
    for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
      double change = choice.gain(listing.target(k)) - choice.gain(state);
      rise += listing.probability(k) * change;
      size += listing.probability(k) * Math.abs(change);
    }
    return rise <= TIE * size;
  }

  /** A loss too small to see in one step can add up in a loop, so the whole way is priced. */
  private boolean keepsGains(EndComponentChoice choice, int[] cheapest) {
    Rates way = listing.chain(cheapest, 1).stoppedAt(choice::settles);
    Groups classes = StrongComponents.of(way);
    if (IntStream.range(0, classes.count())
        .anyMatch(c -> way.isClosed(classes, c) && !choice.settles(classes.member(c, 0)))) {
      return false;
    }
    double[] atRest = new double[cheapest.length];
    Arrays.setAll(atRest, state -> choice.settles(state) ? choice.gain(state) : 0);
    double[] gains = new AbsorbingChain(way, limits).totals(atRest);
    return IntStream.range(0, gains.length)
        .allMatch(state -> Tolerances.excess(gains[state], choice.gain(state), TIE, 0) <= 0);
  }
}
