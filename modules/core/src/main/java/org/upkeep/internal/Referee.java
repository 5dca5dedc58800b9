package org.upkeep.internal;

import static org.upkeep.support.Tolerances.AGREEMENT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.upkeep.Comparison.Dispute;
import org.upkeep.Outcome;
import org.upkeep.Sense;
import org.upkeep.Status;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/** Sets the claims of several runs against each other's checked plans. */
public final class Referee {
  /** From the most informative. An unrefuted optimum says more than a plan with no proof. */
  private static final List<Status> PRECEDENCE =
      List.of(
          Status.OPTIMAL,
          Status.UNBOUNDED,
          Status.FEASIBLE,
          Status.INFEASIBLE,
          Status.UNKNOWN,
          Status.ERROR,
          Status.UNSUPPORTED);

  private final int sign;
  private final List<Outcome> runs;

  public Referee(Sense sense, List<Outcome> runs) {
    this.sign = sense.sign();
    this.runs = runs;
  }

  public List<Dispute> disputes() {
    return runs.stream().flatMap(run -> dispute(run).stream()).toList();
  }

  public Optional<Outcome> best() {
    return runs.stream()
        .filter(run -> dispute(run).filter(Dispute::refuted).isEmpty())
        .min(
            Comparator.<Outcome>comparingInt(run -> PRECEDENCE.indexOf(run.status()))
                .thenComparingDouble(this::cost));
  }

  private Optional<Dispute> dispute(Outcome run) {
    Optional<Outcome> cheapest =
        runs.stream().filter(Outcome::verified).min(Comparator.comparingDouble(this::cost));
    return switch (run.status()) {
      case INFEASIBLE ->
          cheapest
              .map(witness -> refuted(run, "there is no plan", witness))
              .or(() -> contested(run, Status.UNBOUNDED));
      case UNBOUNDED -> contested(run, Status.OPTIMAL);
      case OPTIMAL, FEASIBLE -> cheapest.flatMap(witness -> beaten(run, witness));
      case UNKNOWN, UNSUPPORTED, ERROR -> Optional.empty();
    };
  }

  private Optional<Dispute> beaten(Outcome run, Outcome witness) {
    double error = run.error() + witness.error();
    if (run.status() == Status.OPTIMAL) {
      double relative = run.gap() > AGREEMENT ? run.gap() + AGREEMENT : AGREEMENT;
      if (Tolerances.excess(cost(run), cost(witness), relative, error) > 0) {
        return Optional.of(refuted(run, text(cost(run)) + " is optimal", witness));
      }
    }
    double bound = sign * run.bound().orElse(sign * Double.NEGATIVE_INFINITY);
    if (Double.isFinite(bound) && Tolerances.excess(bound, cost(witness), AGREEMENT, error) > 0) {
      return Optional.of(refuted(run, "no plan beats " + text(bound), witness));
    }
    return Optional.empty();
  }

  private Dispute refuted(Outcome run, String claim, Outcome witness) {
    String reason =
        "%s is wrong: it says %s, but %s has a checked plan at %s"
            .formatted(who(run), claim, who(witness), text(cost(witness)));
    return new Dispute(run, witness, true, reason);
  }

  private Optional<Dispute> contested(Outcome run, Status opposite) {
    return runs.stream()
        .filter(other -> other.status() == opposite)
        .findFirst()
        .map(
            other ->
                new Dispute(
                    run,
                    other,
                    false,
                    "%s says %s, but %s says %s"
                        .formatted(who(run), run.status(), who(other), opposite)));
  }

  private double cost(Outcome run) {
    return sign * run.objective().orElse(0);
  }

  private String text(double cost) {
    return Numbers.rounded(sign * cost, 10);
  }

  private static String who(Outcome run) {
    return run.solver() + " on " + run.formulation();
  }
}
