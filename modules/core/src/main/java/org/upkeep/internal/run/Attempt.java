package org.upkeep.internal.run;

import static org.upkeep.support.Numbers.exact;
import static org.upkeep.support.Tolerances.AGREEMENT;
import static org.upkeep.support.Tolerances.excess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.Accuracy;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Proof;
import org.upkeep.ProofMode;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.internal.proof.ProofStep;
import org.upkeep.internal.proof.Ruling;
import org.upkeep.internal.rewrite.NoBoundException;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Form;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;
import org.upkeep.support.Tolerances;

/**
 * One formulation on one solver: build, solve, check. This is the only place where a solver's claim
 * becomes a status.
 */
public final class Attempt<P> {
  /** A model with no more nonzeros is built before it is skipped, to learn the real reason. */
  private static final long QUICK_TO_BUILD = 100_000;

  private final Problem<P> problem;
  private final Formulation<P> formulation;
  private final List<Solver> rivals;
  private final Options options;
  private final Deadline clock;
  private final Outcome.Builder outcome;

  /** The solver in whose name the answer stands: the first, unless a rival beats it. */
  private Solver solver;

  /** Whether the answer has been verified in exact numbers. */
  private boolean exact;

  private Attempt(
      Problem<P> problem,
      Formulation<P> formulation,
      Solver solver,
      List<Solver> rivals,
      Options options) {
    this.rivals = rivals;
    this.problem = problem;
    this.formulation = formulation;
    this.solver = solver;
    this.options = options;
    this.clock = Deadline.start(options.withParameters(Map.of()));
    this.outcome =
        Outcome.builder(formulation.name(), solver.name()).accuracy(formulation.accuracy());
  }

  /**
   * Runs the pair. A solver's failure is an outcome; bad input is thrown.
   *
   * @param sparing whether to skip, as unsupported, what is plainly too large for the solver
   */
  public static <P> Solution<P> run(
      Problem<P> problem,
      Formulation<P> formulation,
      Solver solver,
      Options options,
      boolean sparing) {
    return guarded(new Attempt<>(problem, formulation, solver, List.of(), options), sparing);
  }

  /** Runs the pair, with the rivals in a {@link Race} if the formulation is linear. */
  static <P> Solution<P> race(
      Problem<P> problem,
      Formulation<P> formulation,
      Solver solver,
      List<Solver> rivals,
      Options options) {
    return guarded(new Attempt<>(problem, formulation, solver, rivals, options), false);
  }

  private static <P> Solution<P> guarded(Attempt<P> attempt, boolean sparing) {
    try {
      return attempt.run(sparing);
    } catch (NoBoundException e) {
      return attempt.without(Status.UNSUPPORTED, e.getMessage());
    } catch (InvalidInputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      return attempt.failed("out of memory; raise the limit with UPKEEP_OPTS=-Xmx<size>");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return attempt.failed(attempt.solver.name() + " failed: " + e);
    }
  }

  private Solution<P> run(boolean sparing) {
    Optional<String> refusal = formulation.refusal().or(this::mismatch);
    if (refusal.isEmpty() && sparing) {
      refusal =
          formulation
              .estimate()
              .filter(size -> size.nonzeros() > QUICK_TO_BUILD)
              .flatMap(solver::impractical);
    }
    if (refusal.isPresent()) {
      return without(Status.UNSUPPORTED, refusal.get());
    }
    Encoding<?, P> encoding = formulation.build();
    outcome.buildSeconds(clock.elapsedSeconds());
    return solve(encoding, sparing);
  }

  private Optional<String> mismatch() {
    return solver.takes(formulation.formType())
        ? Optional.empty()
        : Optional.of(solver.name() + " does not take the " + formulation.name() + " formulation");
  }

  private <X> Solution<P> solve(Encoding<X, P> encoding, boolean sparing) {
    Form<X> form = encoding.form();
    form.size().ifPresent(outcome::size);
    if (form instanceof LinearModel model) {
      @SuppressWarnings("unchecked") // A LinearModel is a Form<Point>, so X is Point.
      var linear = (Encoding<Point, P>) encoding;
      return solveLinear(new Handover(model, solver, clock), linear, sparing);
    }
    Optional<String> refusal = refusal(form, sparing);
    if (refusal.isPresent()) {
      return without(Status.UNSUPPORTED, refusal.get());
    }
    Answer<X> answer = solver.solve(form, clock.remaining());
    options.progress().checking();
    return concluded(encoding, answer);
  }

  private Optional<String> refusal(Form<?> form, boolean sparing) {
    return solver
        .refusal(form)
        .or(() -> sparing ? form.size().flatMap(solver::impractical) : Optional.empty())
        .or(solver::unavailable);
  }

  private Solution<P> solveLinear(Handover handover, Encoding<Point, P> encoding, boolean sparing) {
    Optional<String> refusal = refusal(handover.model(), sparing);
    if (refusal.isPresent()) {
      return without(Status.UNSUPPORTED, handover.explain(refusal.get()));
    }
    var run = new LinearRun(handover.model(), clock);
    Race.Result result = run.solve(handover.encoding(encoding), solver, rivals);
    solver = result.entrant().solver();
    outcome.pair(formulation.name(), solver.name());
    result.entrant().nodes().ifPresent(outcome::nodes);
    result.entrant().iterations().ifPresent(outcome::iterations);
    options.progress().checking();
    Answer<Point> answer =
        formulation.accuracy() == Accuracy.EXACT && options.proof() != ProofMode.NONE
            ? proved(handover, result.answer())
            : result.answer();
    Solution<P> solution =
        concluded(encoding, handover.restrict(exact ? answer : run.unrefuted(answer, solver)));
    return new Solution<>(run.completed(solution.outcome()), solution.plan());
  }

  /** Solvers take an interrupt for the end of their time. The check must not: it runs in full. */
  private <X> Solution<P> concluded(Encoding<X, P> encoding, Answer<X> answer) {
    if (!Thread.interrupted()) {
      return judged(encoding, answer);
    }
    try {
      if (answer.stoppedBy().isEmpty()) {
        return judged(encoding, answer);
      }
      Answer<X> stopped = answer.stoppedBy(Limit.INTERRUPT);
      return judged(
          encoding,
          stopped instanceof Answer.None<X>
              ? stopped.withMessage("interrupted before any plan was found")
              : stopped);
    } finally {
      Thread.currentThread().interrupt();
    }
  }

  private <X> Solution<P> judged(Encoding<X, P> encoding, Answer<X> answer) {
    outcome.seconds(clock.elapsedSeconds());
    answer.stoppedBy().ifPresent(outcome::stoppedBy);
    if (answer instanceof Answer.Found<X> found) {
      return checked(encoding, found);
    }
    var none = (Answer.None<X>) answer;
    if (formulation.accuracy() == Accuracy.EXACT) {
      none.bound().ifPresent(outcome::bound);
    }
    if (none.status() == Status.INFEASIBLE && formulation.accuracy() == Accuracy.APPROXIMATE) {
      return without(Status.UNKNOWN, "the approximation has no plan, but the problem may have one");
    }
    if (none.status().isAnswer() && !exact && options.proof() == ProofMode.EXACT) {
      return without(
          Status.UNKNOWN, solver.name() + " says " + none.status() + ", but has no exact proof");
    }
    return without(none.status(), none.message().orElse(null));
  }

  private Answer<Point> proved(Handover handover, Answer<Point> said) {
    double before = clock.elapsedSeconds();
    List<Solver> others =
        Installed.solvers().stream().filter(other -> !other.equals(Variant.plain(solver))).toList();
    Ruling ruling =
        handover.prove(said, (plain, claim) -> ProofStep.rule(plain, solver, claim, others, clock));
    outcome.proofSeconds(clock.elapsedSeconds() - before);
    ruling.overruled().ifPresent(outcome::overruled);
    ruling.certificate().ifPresent(outcome::certificate);
    exact = ruling.exact();
    outcome.proof(exact ? Proof.EXACT : Proof.SOLVER);
    return ruling.answer();
  }

  private <X> Solution<P> checked(Encoding<X, P> encoding, Answer.Found<X> claim) {
    if (!Double.isFinite(claim.objective())) {
      return rejected(List.of("the objective is not a finite number"));
    }
    List<String> faults = encoding.form().check(claim, options);
    if (!faults.isEmpty()) {
      return rejected(faults);
    }
    P plan = encoding.decoder().apply(claim.point());
    Evaluation evaluation = problem.evaluate(plan);
    faults = evaluation.feasible() ? costFaults(claim, evaluation) : evaluation.violations();
    if (!faults.isEmpty()) {
      return rejected(faults);
    }

    outcome.objective(evaluation.cost(), evaluation.error()).status(Status.FEASIBLE);
    claim.message().ifPresent(outcome::message);
    if (formulation.accuracy() == Accuracy.EXACT) {
      judgeProof(claim, evaluation);
      if (!exact && claim.proved() && isBounded(encoding.form(), claim, evaluation)) {
        outcome.proof(Proof.NUMERIC);
      }
    }
    return new Solution<>(outcome.build(), Optional.of(plan));
  }

  /**
   * The plan may be better than claimed, as when an unfinished search pays a fixed charge for
   * nothing. It may not be worse than claimed, nor better than what is said to be best.
   */
  private List<String> costFaults(Answer.Found<?> claim, Evaluation evaluation) {
    double cost = evaluation.cost();
    if (!Double.isFinite(cost)) {
      return List.of("the plan has no finite cost");
    }
    if (formulation.accuracy() == Accuracy.APPROXIMATE) {
      return List.of();
    }
    double sign = problem.sense().sign();
    double error = slack(claim, evaluation);
    String priced = "the plan comes to " + exact(cost);
    if (excess(sign * cost, sign * claim.objective(), AGREEMENT, error) > 0) {
      return List.of(priced + ", worse than the claimed " + exact(claim.objective()));
    }
    if (claim.bound().isPresent()
        && excess(sign * claim.bound().getAsDouble(), sign * cost, AGREEMENT, error) > 0) {
      return List.of(priced + ", beyond the claimed bound " + exact(claim.bound().getAsDouble()));
    }
    if (claim.proved()
        && excess(sign * claim.objective(), sign * cost, AGREEMENT + options.gap(), error) > 0) {
      return List.of(priced + ", better than the claimed optimum " + exact(claim.objective()));
    }
    return List.of();
  }

  /** A solver that reports a bound is held to it: its word alone does not close the gap. */
  private void judgeProof(Answer.Found<?> claim, Evaluation evaluation) {
    boolean proved = claim.proved();
    if (claim.bound().isPresent()) {
      double sign = problem.sense().sign();
      double cost = sign * evaluation.cost();
      double bound = Math.min(sign * claim.bound().getAsDouble(), cost);
      double best = Math.min(cost, sign * claim.objective());
      double error = slack(claim, evaluation) + Tolerances.noise(Math.abs(cost));
      outcome.bound(sign * bound + 0.0);
      if (proved && excess(best, bound, options.gap(), error) > 0) {
        proved = false;
        outcome.message(solver.name() + " claims an optimum, but its bound is outside the gap");
      }
    }
    if (proved && !exact && options.proof() == ProofMode.EXACT) {
      proved = false;
      outcome.message(
          formulation.isLinear()
              ? claim.message().orElse("no exact proof")
              : "only a linear formulation has an exact proof, and "
                  + formulation.name()
                  + " is not one");
    }
    if (proved) {
      outcome.status(Status.OPTIMAL).gap(options.gap());
    }
  }

  private <X> boolean isBounded(Form<X> form, Answer.Found<X> claim, Evaluation evaluation) {
    double sign = problem.sense().sign();
    double cost = sign * evaluation.cost();
    double error = slack(claim, evaluation) + Tolerances.noise(Math.abs(cost));
    if (claim.point() instanceof Point point && point.hasDuals()) {
      return true; // The form's check has just recomputed the bound from them.
    }
    return form.independentBound(claim, options).stream()
        .anyMatch(bound -> excess(cost, sign * bound, options.gap(), error) <= 0);
  }

  /** A plan that costs exactly 0 has no error, but the point that it was read from still has. */
  private static double slack(Answer.Found<?> claim, Evaluation evaluation) {
    return claim.point() instanceof Point point
        ? Math.max(evaluation.error(), Tolerances.noise(LinearCheck.objectiveMagnitude(point)))
        : evaluation.error();
  }

  private Solution<P> rejected(List<String> faults) {
    outcome.failedCheck().proof(Proof.SOLVER);
    String more = faults.size() > 1 ? " (and more)" : "";
    return without(
        Status.ERROR, solver.name() + "'s answer failed its check: " + faults.get(0) + more);
  }

  private Solution<P> failed(String message) {
    outcome.seconds(clock.elapsedSeconds());
    return without(Status.ERROR, message);
  }

  private Solution<P> without(Status status, @Nullable String message) {
    if (message != null) {
      outcome.message(message);
    }
    return new Solution<>(outcome.status(status).build(), Optional.empty());
  }
}
