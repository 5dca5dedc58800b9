package org.upkeep.fleet.internal.formulation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.TooLargeException;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.dp.OccupancyProgram;
import org.upkeep.dp.Policy;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Trades;
import org.upkeep.linear.Point;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Numbers;

/**
 * The formulation {@code recursion} with no end, for the LP solvers: the discounted decision
 * process of Jones, Zydiak and Hopp as Keles (2004, section 1.3) gives it. A state is a set of
 * clusters, and an action the ages that are replaced. Only the {@link CandidateActions} are listed.
 */
final class ClusterProcess {
  private static final int MOST_ACTIONS = 200_000;

  private final FleetReplacement problem;
  private final Costs costs;
  private final List<List<Cluster>> states = new ArrayList<>();
  private final Map<List<Cluster>, Integer> numbers = new HashMap<>();
  private final List<List<BitSet>> actions = new ArrayList<>();

  private ClusterProcess(FleetReplacement problem) {
    this.problem = problem;
    this.costs = new Costs(problem, 1);
  }

  static Encoding<Point, FleetPlan> encode(FleetReplacement problem) {
    var clusters = new ClusterProcess(problem);
    return OccupancyProgram.of(clusters.list())
        .named(clusters::stateName, clusters::actionName)
        .encode("recursion")
        .map(clusters::follow);
  }

  private DecisionProcess list() {
    var candidates = new CandidateActions(costs, Fleets.size(problem));
    var process = DecisionProcess.builder();
    int start = number(Fleets.clusters(problem));
    int room = MOST_ACTIONS;
    for (int state = 0; state < states.size(); state++) {
      List<Cluster> fleet = states.get(state);
      List<BitSet> choices = candidates.in(fleet, room + 1);
      room -= choices.size();
      if (room < 0) {
        throw new TooLargeException(
            "the linear program of recursion needs more than "
                + Numbers.count(MOST_ACTIONS, "column")
                + "; use the solver dp, which does not list the sets of clusters");
      }
      actions.add(choices);
      process.state();
      for (BitSet replaced : choices) {
        process.action(cost(fleet, replaced)).to(number(after(fleet, replaced)), 1);
      }
    }
    return process.build(start, Criterion.discounted(problem.discountFactor()));
  }

  private int number(List<Cluster> fleet) {
    Integer known = numbers.putIfAbsent(fleet, states.size());
    if (known != null) {
      return known;
    }
    states.add(fleet);
    return states.size() - 1;
  }

  private double cost(List<Cluster> fleet, BitSet replaced) {
    double cost = replaced.isEmpty() ? 0 : costs.charge(0);
    for (Cluster cluster : fleet) {
      int age = cluster.age();
      cost +=
          (double) cluster.count()
              * (replaced.get(age) ? costs.replace(0, age) : costs.keep(0, age));
    }
    return cost;
  }

  private List<Cluster> after(List<Cluster> fleet, BitSet replaced) {
    long[] next = new long[costs.maxAge() + 1];
    fleet.forEach(c -> next[replaced.get(c.age()) ? 1 : c.age() + 1] += c.count());
    return Fleets.clusters(next);
  }

  /** Follows a policy from the start until a state recurs. */
  private FleetPlan follow(Policy policy) {
    int[] firstVisit = new int[states.size()];
    Arrays.fill(firstVisit, -1);
    var trades = new Trades();
    int state = 0;
    int t = 0;
    for (; firstVisit[state] < 0; t++) {
      firstVisit[state] = t;
      BitSet replaced = actions.get(state).get(policy.action(state));
      for (Cluster cluster : states.get(state)) {
        trades.replace(t, cluster.age(), replaced.get(cluster.age()) ? cluster.count() : 0);
      }
      state = number(after(states.get(state), replaced));
    }
    return trades.plan(new FleetPlan.Cycle(firstVisit[state], t - firstVisit[state]));
  }

  /** Returns "10at2_5at4" for ten assets of age 2 and five of age 4. */
  private String stateName(int state) {
    return states.get(state).stream().map(c -> c.count() + "at" + c.age()).collect(joining("_"));
  }

  private String actionName(int state, int action) {
    BitSet replaced = actions.get(state).get(action);
    return replaced.isEmpty()
        ? "keep"
        : replaced.stream().mapToObj(Integer::toString).collect(joining("_", "replace_", ""));
  }
}
