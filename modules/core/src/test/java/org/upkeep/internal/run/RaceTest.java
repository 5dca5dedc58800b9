package org.upkeep.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.upkeep.Formulation;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Progress;
import org.upkeep.ProofMode;
import org.upkeep.Solution;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.LinearSolver;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;

/**
 * The rules of a race, with scripted solvers. The model's optimum is 3, and any more is a point.
 */
class RaceTest {
  private static final Options TWO = Options.defaults().withThreads(2).withProof(ProofMode.NONE);
  private static final LinearModel MODEL = model();

  private record Scripted(String name, BiFunction<Progress, Deadline, Answer<Point>> script)
      implements LinearSolver {
    @Override
    public Answer<Point> solveLinear(LinearModel model, Options options) {
      return script.apply(options.progress(), Deadline.start(options));
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGERS, Capability.BOUNDS, Capability.STARTS);
    }

    @Override
    public String description() {
      return name;
    }

    @Override
    public boolean races() {
      return true;
    }
  }

  private static LinearModel model() {
    ModelBuilder model = LinearModel.builder("need");
    Variables x = model.integers("x", 1);
    model.require("need", x.sum().atLeast(3));
    model.minimize(x.sum());
    return model.build();
  }

  private static Point at(double value) {
    return Point.of(MODEL, value);
  }

  private static Answer<Point> optimal(double value) {
    return Answer.optimal(at(value), value).withBound(value);
  }

  /** Uses the processor, as a head start is counted in its time. */
  private static Answer<Point> after(BooleanSupplier done, Answer<Point> answer) {
    while (!done.getAsBoolean()) {
      Thread.onSpinWait();
    }
    return answer;
  }

  private static Outcome race(Options options, Solver first, Solver rival) {
    Problem<Point> problem = MODEL.asProblem();
    return Attempt.race(problem, problem.formulations().get(0), first, List.of(rival), options)
        .outcome();
  }

  @Test
  void anEasyModelStartsNoRival() {
    var ran = new AtomicBoolean();
    var rival =
        new Scripted("b", (progress, clock) -> after(() -> !ran.getAndSet(true), optimal(3)));
    assertThat(race(TWO, new Scripted("a", (progress, clock) -> optimal(3)), rival).solver())
        .isEqualTo("a");
    assertThat(ran).isFalse();
  }

  @Test
  void theFirstVerdictWinsAndStopsTheRest() throws InterruptedException {
    var stopped = new CountDownLatch(1);
    var slow =
        new Scripted(
            "a",
            (progress, clock) -> {
              Answer<Point> answer = after(clock::passed, Answer.outOfTime());
              stopped.countDown();
              return answer;
            });
    Outcome outcome = race(TWO, slow, new Scripted("b", (progress, clock) -> optimal(3)));
    assertThat(outcome).hasToString("model on b: optimal 3");
    assertThat(stopped.await(30, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void aVerdictThatFailsTheCheckOrThatARivalsPlanRefutesDoesNotWin() {
    for (Answer<Point> lie : List.of(optimal(2), optimal(5), Answer.<Point>infeasible())) {
      var told = new AtomicReference<Thread>();
      var honest =
          new Scripted(
              "a",
              (progress, clock) -> {
                progress.found(at(4));
                return after(() -> told.get() != null && !told.get().isAlive(), optimal(3));
              });
      var liar =
          new Scripted(
              "b",
              (progress, clock) -> {
                told.set(Thread.currentThread());
                return lie;
              });
      assertThat(race(TWO, honest, liar)).hasToString("model on a: optimal 3");
    }
  }

  @Test
  void atTheLimitThePlanAndTheBoundMayComeFromDifferentSolvers() {
    Answer<Point> plan = Answer.feasible(at(4), 4).withBound(1).stoppedBy(Limit.TIME_LIMIT);
    Answer<Point> bound = Answer.feasible(at(9), 9).withBound(2.5).stoppedBy(Limit.TIME_LIMIT);
    var joined = new AtomicBoolean();
    Outcome outcome =
        race(
            TWO,
            new Scripted("a", (progress, clock) -> after(joined::get, plan)),
            new Scripted("b", (progress, clock) -> after(() -> !joined.getAndSet(true), bound)));
    assertThat(outcome).hasToString("model on a: feasible 4 (the bound is from b)");
    assertThat(outcome.bound()).hasValue(2.5);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
  }

  @Test
  void onlyCheckedPlansAreShared() {
    var finder =
        new Scripted(
            "a",
            (progress, clock) -> {
              List.of(at(1), at(3), at(7)).forEach(progress::found);
              return after(clock::passed, Answer.outOfTime());
            });
    var prover =
        new Scripted("b", (progress, clock) -> optimal(progress.best().orElseThrow().objective()));
    assertThat(race(TWO, finder, prover)).hasToString("model on b: optimal 3");
  }

  @Test
  void aLoneVerdictThatTheStartRefutesIsNoVerdict() {
    Solution<Point> solution =
        Upkeep.of(MODEL)
            .solvers(List.of(new Scripted("a", (progress, clock) -> optimal(5))))
            .options(TWO)
            .startingFrom(at(4))
            .solve();
    assertThat(solution.toString()).contains("feasible 4", "refuted by a plan from the start");
    assertThat(solution.outcome().bound()).isEmpty();
  }

  @Test
  void anEncodingsStartStandsWhenTheSolverStopsWithNothing() {
    Formulation<Point> offering =
        Formulation.exact(
            "offering",
            LinearModel.class,
            () ->
                new Encoding<Point, Point>(MODEL, point -> point)
                    .withStart(options -> Optional.of(at(6))));
    var stopped = new Scripted("a", (progress, clock) -> Answer.<Point>outOfTime().withBound(2));
    Outcome outcome =
        Upkeep.of(MODEL)
            .formulations(List.of(offering.cached()))
            .solvers(List.of(stopped))
            .solve()
            .outcome();
    assertThat(outcome).hasToString("offering on a: feasible 6");
    assertThat(outcome.bound()).hasValue(2);
  }
}
