package org.upkeep.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.upkeep.Claim;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.ProofMode;
import org.upkeep.Status;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.internal.check.Magnitudes;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;
import org.upkeep.support.Numbers;

/**
 * What every answer about a linear model passes through: floating point has searched, and exact
 * arithmetic decides.
 */
public final class ProofStep {
  private final LinearModel model;
  private final String solver;
  private final Answer<Point> said;
  private final Options options;
  private final Deadline clock;

  /** The solver's point, if it is one of this model at all. */
  private final Optional<Point> start;

  /** Whether the solver gave a verdict, and any point passes the check in floating point. */
  private final boolean plausible;

  private final boolean delicate;
  private final Effort effort;

  /** Whether the point stands only by the last digits of rounded numbers. */
  private boolean forgiven;

  private ProofStep(LinearModel model, String solver, Answer<Point> said, Deadline clock) {
    this.model = model;
    this.solver = solver;
    this.said = said;
    this.clock = clock;
    this.options = clock.remaining();
    this.start =
        said instanceof Answer.Found<Point> found && isUsable(found.point())
            ? Optional.of(found.point())
            : Optional.empty();
    this.plausible =
        said instanceof Answer.Found<Point> found
            ? start.isPresent() && LinearCheck.faults(model, found, options).isEmpty()
            : claim().status().isAnswer();
    this.delicate = Magnitudes.of(model).isDelicate();
    if (options.proof() == ProofMode.EXACT) {
      this.effort = Effort.UNLIMITED;
    } else {
      this.effort = plausible ? Effort.forPlausible(model, delicate) : Effort.DOUBTFUL;
    }
  }

  /**
   * Rules on a solver's answer. One that was cut short by a limit is left as it is.
   *
   * @param others where a second opinion may come from, in order of preference
   */
  public static Ruling rule(
      LinearModel model, Solver solver, Answer<Point> said, List<Solver> others, Deadline clock) {
    boolean declined =
        said instanceof Answer.None<Point> none && none.status() == Status.UNSUPPORTED;
    if (declined || said.stoppedBy().isPresent()) {
      return Ruling.unproved(said);
    }
    var step = new ProofStep(model, solver.name(), said, clock);
    Ruling ruling = step.rule();
    return step.delicate
            && !ruling.exact()
            && step.options.proof() == ProofMode.AUTO
            && !step.forgiven
        ? new SecondOpinion(model, solver, others, clock).on(ruling, step.claim())
        : ruling;
  }

  private Ruling rule() {
    if (!effort.covers(model)) {
      return Ruling.unproved(said);
    }
    ExactModel exact = ExactModel.of(model);
    Finding finding = new Prover(exact, options, effort, clock).prove(start);
    forgiven = plausible && isWorseThanSaid(finding) && isOnlyRounding(exact);
    if (forgiven) {
      return forgive(finding);
    }
    if (finding instanceof Finding.Optimal optimal) {
      Point point = optimal.point();
      var answer = Answer.optimal(point, optimal.point().objective()).withBound(optimal.bound());
      var ruling = Ruling.proved(answer, optimal.certificate());
      return bearsOut(point) ? ruling : overruled(ruling);
    }
    if (finding instanceof Finding.Infeasible none) {
      Answer<Point> answer = claim().status() == Status.INFEASIBLE ? said : Answer.infeasible();
      var ruling =
          Ruling.proved(none.remark().map(answer::withMessage).orElse(answer), none.certificate());
      return claim().status() == Status.INFEASIBLE ? ruling : overruled(ruling);
    }
    if (finding instanceof Finding.Unfinished unfinished) {
      return options.proof() == ProofMode.EXACT ? unproved(unfinished) : onItsWord(unfinished);
    }
    var ruling = Ruling.proved(Answer.unbounded(), Optional.empty());
    return claim().status() == Status.UNBOUNDED ? ruling : overruled(ruling);
  }

  /** A solver that claimed no optimum is not wrong when the optimum is better than its point. */
  private boolean bearsOut(Point optimum) {
    return plausible
        && said instanceof Answer.Found<Point> found
        && (Agreement.holds(optimum, found.objective(), options)
            || (!found.proved() && Agreement.compare(optimum, found.objective(), options) < 0));
  }

  private boolean isWorseThanSaid(Finding finding) {
    if (!(said instanceof Answer.Found<Point> found)) {
      return false;
    }
    if (finding instanceof Finding.Unfinished unfinished) {
      return unfinished.best().map(best -> isWorse(best, found)).orElse(unfinished.startFails());
    }
    return finding instanceof Finding.Infeasible
        || (finding instanceof Finding.Optimal optimal && isWorse(optimal.point(), found));
  }

  private boolean isWorse(Point point, Answer.Found<Point> than) {
    return Agreement.compare(point, than.objective(), options) > 0;
  }

  /**
   * Returns whether the last digits of rounded numbers may be all that the solver's point needs.
   */
  private boolean isOnlyRounding(ExactModel exact) {
    if (!(said instanceof Answer.Found<Point> found) || !exact.hasRoundedNumbers()) {
      return false;
    }
    Finding.Unfinished lenient =
        new Prover(exact.forgivingRounding(found.point()), options, effort, clock)
            .complete(found.point());
    return lenient.best().map(best -> !isWorse(best, found)).orElse(!lenient.startFails());
  }

  private Ruling forgive(Finding finding) {
    String strictly =
        finding instanceof Finding.Optimal optimal
            ? "the optimum is " + Numbers.cost(optimal.point().objective())
            : finding instanceof Finding.Infeasible
                ? "there is no point"
                : "this point breaks a row";
    String why =
        "not exact, since the model has rounded numbers and this point needs the benefit of their"
            + " last digits; if those digits were meant, "
            + strictly;
    Point point = start.orElseThrow();
    Answer<Point> answer =
        options.proof() == ProofMode.EXACT ? Answer.feasible(point, point.objective()) : said;
    return Ruling.unproved(answer.withMessage(why));
  }

  /** Only an exact proof was to count, and there is none. */
  private Ruling unproved(Finding.Unfinished finding) {
    String why = solver + " said " + claim() + ", but the exact proof was not finished";
    Optional<Point> point =
        finding.best().or(() -> start.filter(unused -> plausible && !finding.startFails()));
    Answer<Point> answer =
        point
            .map(best -> Answer.feasible(best, best.objective()))
            .orElse(Answer.unknown(why))
            .withMessage(why);
    answer = clock.passed() ? answer.stoppedBy(Limit.TIME_LIMIT) : answer;
    boolean boundHolds =
        point.isPresent()
            && Agreement.compare(point.get(), said.bound().orElse(Double.NaN), options) >= 0;
    if (boundHolds && said.bound().isPresent()) {
      return Ruling.unproved(answer.withBound(said.bound().getAsDouble()));
    }
    return new Ruling(answer, finding.best().isPresent(), Optional.empty(), Optional.empty());
  }

  /** The solver's word stands, as far as what was found does not contradict it. */
  private Ruling onItsWord(Finding.Unfinished finding) {
    Point best = finding.best().orElse(null);
    if (best == null) {
      return Ruling.unproved(
          finding.startFails() && plausible
              ? Answer.error(
                  solver + "'s point breaks a row in exact arithmetic; tighten any big-M rows")
              : said);
    }
    if (claim().status() == Status.UNBOUNDED) {
      return Ruling.unproved(said);
    }
    Answer<Point> plain = Answer.feasible(best, best.objective());
    if (!(said instanceof Answer.Found<Point> found)) {
      return overruled(Ruling.unproved(plain));
    }
    if (Agreement.holds(best, found.objective(), options)) {
      Answer<Point> mended = found.proved() ? Answer.optimal(best, best.objective()) : plain;
      return Ruling.unproved(plausible ? said : mended.withBound(said.bound().orElse(Double.NaN)));
    }
    if (isWorse(best, found)) {
      plain = plain.withBound(said.bound().orElse(found.proved() ? found.objective() : Double.NaN));
    }
    return bearsOut(best) ? Ruling.unproved(plain) : overruled(Ruling.unproved(plain));
  }

  private Ruling overruled(Ruling ruling) {
    return ruling.overruling(claim());
  }

  private Claim claim() {
    return claim(said);
  }

  static Claim claim(Answer<Point> said) {
    if (said instanceof Answer.Found<Point> found) {
      double value = found.objective();
      return new Claim(
          found.proved() ? Status.OPTIMAL : Status.FEASIBLE,
          Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty());
    }
    return new Claim(((Answer.None<Point>) said).status(), OptionalDouble.empty());
  }

  private boolean isUsable(Point point) {
    return point.model() == model
        && IntStream.range(0, model.columnCount()).allMatch(j -> Double.isFinite(point.value(j)));
  }
}
