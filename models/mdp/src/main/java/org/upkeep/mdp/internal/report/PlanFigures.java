package org.upkeep.mdp.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalInt;
import org.upkeep.dp.Criterion;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpFigures;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.mdp.TransitionTable;
import org.upkeep.mdp.internal.evaluation.PlanEvaluation;

/** What follows from a plan, by the user's names. */
public final class PlanFigures {
  private PlanFigures() {}

  public static MdpFigures of(Mdp mdp, MdpPlan plan) {
    TransitionTable table = mdp.table();
    PlanEvaluation evaluation = new PlanEvaluation(mdp, plan).requireFeasible();
    double[] weights = evaluation.weights();
    double[] toGo = evaluation.values();
    double periods = Arrays.stream(weights).sum();
    var stateShares = new LinkedHashMap<String, Double>();
    var actionShares = new LinkedHashMap<String, Double>();
    var values = new LinkedHashMap<String, Double>();
    var occurrences = new ArrayList<MdpFigures.Occurrence>();
    for (int state = 0; state < table.size(); state++) {
      String name = table.stateNames().get(state);
      double inState = 0;
      for (int action = table.firstAction(state); action < table.firstAction(state + 1); action++) {
        String taken = table.actionName(action);
        actionShares.putIfAbsent(taken, 0.0);
        if (weights[action] > 0) {
          double share = weights[action] / periods;
          inState += share;
          actionShares.merge(taken, share, Double::sum);
          occurrences.add(
              new MdpFigures.Occurrence(
                  name, taken, share, weights[action] * evaluation.amount(action)));
        }
      }
      stateShares.put(name, inState);
      if (Double.isFinite(toGo[state])) {
        values.put(name, toGo[state] + 0.0);
      }
    }
    OptionalInt classes = evaluation.closedClasses();
    return new MdpFigures(
        Collections.unmodifiableMap(stateShares),
        Collections.unmodifiableMap(actionShares),
        List.copyOf(occurrences),
        classes.isPresent() ? classes.getAsInt() : null,
        Collections.unmodifiableMap(values),
        mdp.criterion() instanceof Criterion.Total ? periods : null);
  }
}
