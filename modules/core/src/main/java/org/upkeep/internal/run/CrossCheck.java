package org.upkeep.internal.run;

import static org.upkeep.support.Tolerances.AGREEMENT;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.upkeep.Accuracy;
import org.upkeep.Claim;
import org.upkeep.Comparison;
import org.upkeep.Comparison.Dispute;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Status;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * Sets several runs' answers against each other. An exact proof decides among the runs of its own
 * formulation. Between formulations, and where there is no proof, a checked plan outweighs a claim.
 */
public final class CrossCheck {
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
  private final List<Outcome> settlements;

  /** By formulation. */
  private final Map<String, Outcome> proofs = new HashMap<>();

  /** The runs and settlements that no proof contradicts. */
  private final List<Outcome> standing;

  /** The best of the plans that are not in doubt, and then of those that are. */
  private final List<Outcome> witnesses;

  public CrossCheck(Comparison comparison) {
    this.sign = comparison.sense().sign();
    this.runs = comparison.runs();
    this.settlements = comparison.settlements();
    List<Outcome> all = Stream.concat(runs.stream(), settlements.stream()).toList();
    all.stream()
        .filter(run -> run.proof() == Proof.EXACT && run.accuracy() == Accuracy.EXACT)
        .filter(CrossCheck::isFinal)
        .forEach(run -> proofs.putIfAbsent(run.formulation(), run));
    this.standing = all.stream().filter(run -> againstProof(run).isEmpty()).toList();
    this.witnesses =
        Stream.of(false, true)
            .flatMap(
                doubtful ->
                    standing.stream()
                        .filter(run -> run.verified() && isDoubtful(run) == doubtful)
                        .min(Comparator.comparingDouble(this::cost))
                        .stream())
            .toList();
  }

  public List<Dispute> disputes() {
    return runs.stream().flatMap(run -> dispute(run).stream()).toList();
  }

  public Optional<Outcome> best() {
    return standing.stream()
        .filter(run -> !isDoubtful(run) || settlements.contains(run))
        .filter(run -> dispute(run).filter(Dispute::refuted).isEmpty())
        .min(
            Comparator.<Outcome>comparingInt(run -> PRECEDENCE.indexOf(run.status()))
                .thenComparing(run -> !proofs.containsValue(run))
                .thenComparingDouble(this::cost));
  }

  /**
   * Returns the runs to repeat with an exact proof, so as to settle the disputes: the quickest of
   * each linear formulation that has no proof yet, or none if proofs already decide every dispute.
   */
  public List<Outcome> toSettle() {
    if (disputes().stream().allMatch(dispute -> againstProof(dispute.run()).isPresent())) {
      return List.of();
    }
    var quickest = new LinkedHashMap<String, Outcome>();
    for (Outcome run : runs) {
      boolean provable = run.size().isPresent() && run.accuracy() == Accuracy.EXACT;
      if (provable && run.status().isAnswer() && !proofs.containsKey(run.formulation())) {
        quickest.merge(run.formulation(), run, (a, b) -> b.seconds() < a.seconds() ? b : a);
      }
    }
    return List.copyOf(quickest.values());
  }

  /** Returns whether a run's solver was wrong by more than two right answers may differ. */
  public static boolean isOverruled(Outcome run) {
    return run.overruled().filter(claim -> !isClose(claim, run)).isPresent();
  }

  private static boolean isClose(Claim claim, Outcome run) {
    if (claim.objective().isEmpty() || run.objective().isEmpty()) {
      return claim.status() == run.status();
    }
    double said = claim.objective().getAsDouble();
    double found = run.objective().getAsDouble();
    return Tolerances.excess(
            Math.max(said, found), Math.min(said, found), tolerance(run), run.error())
        <= 0;
  }

  private Optional<Dispute> dispute(Outcome run) {
    return againstProof(run).or(() -> againstOthers(run));
  }

  private Optional<Dispute> againstProof(Outcome run) {
    Outcome proof = proofs.get(run.formulation());
    if (proof == null || !run.status().isAnswer()) {
      return Optional.empty();
    }
    Optional<String> wrong =
        switch (proof.status()) {
          case OPTIMAL -> claimBeatenBy(proof, run).or(() -> claimBeyond(proof, run));
          case UNBOUNDED ->
              Optional.of(claim(run))
                  .filter(
                      any ->
                          run.status() == Status.FEASIBLE
                              ? run.bound().isPresent()
                              : run.status() != Status.UNBOUNDED);
          default -> Optional.of(claim(run)).filter(any -> run.status() != Status.INFEASIBLE);
        };
    return wrong.map(
        claim -> {
          String truth =
              proof.verified()
                  ? "the optimum is " + text(cost(proof))
                  : "the model is " + proof.status();
          String reason =
              "%s is wrong: it says %s, but in exact arithmetic %s"
                  .formatted(who(run), claim, truth);
          return new Dispute(run, proof, true, reason);
        });
  }

  /** A plan beyond the exact optimum has only slipped through the tolerance of its check. */
  private Optional<String> claimBeyond(Outcome optimum, Outcome run) {
    boolean beyond =
        !run.verified()
            || Tolerances.excess(
                    cost(optimum), cost(run), tolerance(optimum), run.error() + optimum.error())
                > 0;
    return beyond ? Optional.of(claim(run)) : Optional.empty();
  }

  private Optional<Dispute> againstOthers(Outcome run) {
    for (Outcome witness : witnesses) {
      Optional<String> claim = claimBeatenBy(witness, run);
      if (claim.isPresent()) {
        return Optional.of(beaten(run, claim.get(), witness));
      }
    }
    return switch (run.status()) {
      case INFEASIBLE -> contested(run, Status.UNBOUNDED);
      case UNBOUNDED -> contested(run, Status.OPTIMAL);
      default -> Optional.empty();
    };
  }

  /** Returns what a run says that cannot be true if the witness's plan is. */
  private Optional<String> claimBeatenBy(Outcome witness, Outcome run) {
    double error = run.error() + witness.error();
    if (run.status() == Status.INFEASIBLE
        || (run.status() == Status.OPTIMAL
            && Tolerances.excess(cost(run), cost(witness), tolerance(run), error) > 0)) {
      return Optional.of(claim(run));
    }
    double bound = sign * run.bound().orElse(sign * Double.NEGATIVE_INFINITY);
    return run.verified()
            && Double.isFinite(bound)
            && Tolerances.excess(bound, cost(witness), AGREEMENT, error) > 0
        ? Optional.of("no plan beats " + text(bound))
        : Optional.empty();
  }

  private Dispute beaten(Outcome run, String claim, Outcome witness) {
    boolean refuted = !isDoubtful(witness);
    String reason =
        refuted
            ? "%s is wrong: it says %s, but %s has a checked plan at %s"
                .formatted(who(run), claim, who(witness), text(cost(witness)))
            : "%s says %s, but %s has a plan at %s, and the exact proof did not finish"
                .formatted(who(run), claim, who(witness), text(cost(witness)));
    return new Dispute(run, witness, refuted, reason);
  }

  /** Returns whether exact arithmetic was tried on a run's formulation, and could not back it. */
  private boolean isDoubtful(Outcome run) {
    return run.proof() != Proof.EXACT
        && !proofs.containsKey(run.formulation())
        && settlements.stream()
            .anyMatch(each -> each.formulation().equals(run.formulation()) && !isFinal(each));
  }

  private static boolean isFinal(Outcome run) {
    return run.status().isAnswer() && run.status() != Status.FEASIBLE;
  }

  private Optional<Dispute> contested(Outcome run, Status opposite) {
    return standing.stream()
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

  private String claim(Outcome run) {
    return switch (run.status()) {
      case OPTIMAL -> text(cost(run)) + " is optimal";
      case FEASIBLE ->
          "there is a plan at "
              + text(cost(run))
              + (run.bound().isPresent()
                  ? " and none beats " + text(sign * run.bound().getAsDouble())
                  : "");
      case INFEASIBLE -> "there is no plan";
      default -> "the model is " + run.status();
    };
  }

  private static double tolerance(Outcome optimum) {
    return optimum.gap() > AGREEMENT ? optimum.gap() + AGREEMENT : AGREEMENT;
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
