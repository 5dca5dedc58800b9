package org.upkeep.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Snapshot;
import org.upkeep.Start;
import org.upkeep.Status;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;

/** The search on one linear model: its start, its {@link Race}, and what is learned on the way. */
final class LinearRun {
  /** A search that ends sooner keeps no trail, so that its result is the same each time. */
  private static final double WORTH_A_TRAIL_SECONDS = 1;

  private static final String START = "the start";

  private final LinearModel model;
  private final Deadline clock;
  private final Standings standings;
  private final List<String> notes = new ArrayList<>();

  LinearRun(LinearModel model, Deadline clock) {
    this.model = model;
    this.clock = clock;
    this.standings = new Standings(model, clock, clock.remaining().progress());
  }

  /** Returns the answer, which is never worse than a start that passes the check. */
  Race.Result solve(Encoding<Point, ?> encoding, Solver preferred, List<Solver> others) {
    Optional<Start> given = clock.remaining().start();
    var rivals = new ArrayList<>(others);
    rivals.add(0, preferred);
    // Such a simplex is also the faster on a large LP, though it takes longer to load.
    Solver first =
        isLp() && (given.isPresent() || model.nonzeroCount() > Race.SMALL)
            ? rivals.stream().filter(LinearRun::resumesSimplex).findFirst().orElse(preferred)
            : preferred;
    rivals.remove(first);
    given.ifPresent(start -> admit(start, first));
    Optional<Point> offered = isLp() ? Optional.empty() : encoding.start().apply(clock.remaining());
    offered.ifPresent(point -> standings.offer(point, START));
    Options options = clock.remaining();
    if (given.isEmpty() && offered.isPresent()) {
      options = options.withStart(Start.of(offered.get()));
    }
    Race.Result result = new Race(model, options, standings).run(first, rivals);
    return new Race.Result(result.entrant(), withBestPoint(result.answer()));
  }

  private boolean isLp() {
    return model.integerCount() == 0 && model.constructs().isEmpty();
  }

  private static boolean resumesSimplex(Solver solver) {
    return solver
        .capabilities()
        .containsAll(Set.of(Solver.Capability.STARTS, Solver.Capability.DUALS));
  }

  /** A file may leave out its zeros, so a partial start is tried with zeros too. */
  private void admit(Start start, Solver solver) {
    double[] values = start.valuesIn(model);
    boolean whole = Arrays.stream(values).noneMatch(Double::isNaN);
    Point point =
        Point.of(model, Arrays.stream(values).map(x -> Double.isNaN(x) ? 0 : x).toArray());
    standings.offer(point, START);
    if (!solver.capabilities().contains(Solver.Capability.STARTS)) {
      notes.add(solver.name() + " takes no start, and began afresh");
    } else if (whole && !isLp()) {
      LinearCheck.violations(point).stream()
          .findFirst()
          .ifPresent(fault -> notes.add("the start was only a hint, since " + fault));
    }
  }

  /** A verdict is left for the proof to judge, and then for {@link #unrefuted}. */
  private Answer<Point> withBestPoint(Answer<Point> answer) {
    boolean improves =
        answer instanceof Answer.Found<Point> found
            ? !found.proved() && standings.refutes(found.objective())
            : ((Answer.None<Point>) answer).status() == Status.UNKNOWN;
    return improves ? bestInPlaceOf(answer) : answer;
  }

  /** Returns a verdict that has no exact proof, unless a checked point shows it to be false. */
  Answer<Point> unrefuted(Answer<Point> verdict, Solver solver) {
    double slack = 1 - model.sense().sign() * clock.remaining().gap() * signum(verdict);
    boolean refuted =
        verdict instanceof Answer.Found<Point> found
            ? found.proved() && standings.refutes(found.objective() * slack)
            : ((Answer.None<Point>) verdict).status() == Status.INFEASIBLE
                && standings.best().isPresent();
    if (!refuted) {
      return verdict;
    }
    notes.add(solver.name() + "'s verdict is refuted by a plan from " + standings.finder());
    return bestInPlaceOf(verdict);
  }

  private static double signum(Answer<Point> answer) {
    return answer instanceof Answer.Found<Point> found ? Math.signum(found.objective()) : 0;
  }

  private Answer<Point> bestInPlaceOf(Answer<Point> answer) {
    Point best = standings.best().orElse(null);
    if (best == null) {
      return answer;
    }
    double bound = answer.bound().orElse(Double.NaN);
    Answer<Point> better =
        Answer.feasible(best, best.objective())
            .withBound(standings.refutes(bound) ? Double.NaN : bound);
    return answer.stoppedBy().map(better::stoppedBy).orElse(better);
  }

  /** Returns the outcome with the remarks on this run, and a trail that ends at its result. */
  Outcome completed(Outcome outcome) {
    Outcome.Builder whole = outcome.toBuilder();
    notes.forEach(whole::note);
    var trail = new ArrayList<>(standings.trail());
    boolean lasted =
        outcome.seconds() - outcome.proofSeconds() >= WORTH_A_TRAIL_SECONDS
            || outcome.stoppedBy().isPresent();
    if (lasted && !isLp() && !trail.isEmpty()) {
      trail.add(new Snapshot(outcome.seconds(), outcome.objective(), outcome.bound()));
      whole.trail(trail);
    }
    return whole.build();
  }
}
