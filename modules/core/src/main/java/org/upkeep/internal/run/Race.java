package org.upkeep.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Status;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;

/**
 * Runs a solver on a linear model, and rivals beside it on any other threads. They share their
 * plans. The first verdict that passes the check in floating point ends the race; at a limit, the
 * best plan and the best bound stand, whoever found them. A lone solver is a race of one.
 */
final class Race {
  /** On a model with no more nonzeros, the first solver has a head start. */
  static final int SMALL = 10_000;

  /**
   * In processor time, so that an easy model goes to the same solver however busy the machine is,
   * and loads no second library.
   */
  private static final long HEAD_START_NANOS = 150_000_000;

  /** How long solvers get to hand in what they have, once the race has been stopped. */
  private static final long GRACE_NANOS = 500_000_000;

  private final LinearModel model;
  private final Options options;
  private final Deadline clock;
  private final Standings standings;
  private final List<Entrant> entrants = new ArrayList<>();
  private final BlockingQueue<Entrant> finished = new LinkedBlockingQueue<>();
  private int running;

  /** Whether the choice of solver was left to Upkeep, and so also that of its parameters. */
  private boolean open;

  /** An answer, and the entrant in whose name it stands. */
  record Result(Entrant entrant, Answer<Point> answer) {}

  Race(LinearModel model, Options options, Standings standings) {
    this.model = model;
    this.options = options;
    this.clock = Deadline.start(options);
    this.standings = standings;
  }

  /** Runs the first solver, and as many of the rivals as take the model and have a thread. */
  Result run(Solver first, List<Solver> rivals) {
    List<Solver> fit = rivals.stream().filter(this::isFit).limit(options.threads() - 1).toList();
    open = !rivals.isEmpty();
    boolean interrupted = false;
    try {
      Entrant leader = enter(first, fit.isEmpty() ? options.threads() : 1, false);
      if (fit.isEmpty() || (model.nonzeroCount() <= SMALL && endsInHeadStart(leader))) {
        next(Long.MAX_VALUE);
        return own(leader);
      }
      for (int k = 1; k <= fit.size(); k++) {
        enter(fit.get(k - 1), k < fit.size() ? 1 : options.threads() - k, true);
      }
      return verdict().orElseGet(() -> limitHit().map(this::combined).orElseGet(() -> own(leader)));
    } catch (InterruptedException e) {
      interrupted = true;
      return afterInterrupt();
    } finally {
      standings.close();
      entrants.forEach(Entrant::stop);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** An LP's optimum is of use only with its duals. */
  private boolean isFit(Solver rival) {
    return rival.races()
        && (model.integerCount() > 0 || rival.capabilities().contains(Solver.Capability.DUALS))
        && rival.refusal(model).isEmpty();
  }

  private Entrant enter(Solver solver, int threads, boolean rival) {
    Map<String, String> parameters =
        open ? solver.raceParameters(model.size().orElseThrow(), options) : Map.of();
    Options own = clock.remaining().withThreads(threads).withParameters(parameters);
    String prefix = rival ? solver.name() + ": " : "";
    Options logged =
        options
            .log()
            .map(
                log ->
                    own.withLog(
                        line -> {
                          if (!standings.isClosed()) {
                            log.accept(prefix + line);
                          }
                        }))
            .orElse(own);
    var entrant = new Entrant(solver, model, logged, standings, finished::add);
    entrants.add(entrant);
    running++;
    entrant.start();
    return entrant;
  }

  private boolean endsInHeadStart(Entrant leader) throws InterruptedException {
    long left = HEAD_START_NANOS;
    while (left > 0) {
      Entrant done = finished.poll(Math.max(left, 1_000_000), TimeUnit.NANOSECONDS);
      if (done != null) {
        return finished.add(done);
      }
      long used = leader.processorNanos();
      left = used < 0 || clock.passed() ? 0 : HEAD_START_NANOS - used;
    }
    return !finished.isEmpty();
  }

  private Optional<Result> verdict() throws InterruptedException {
    long began = System.nanoTime();
    long allowed =
        clock.remaining().timeLimit().map(t -> t.toNanos() + GRACE_NANOS).orElse(Long.MAX_VALUE);
    while (running > 0) {
      Entrant done = next(allowed - (System.nanoTime() - began));
      if (done == null) {
        break;
      }
      Optional<Answer<Point>> verdict = done.answer().filter(this::isVerdict);
      if (verdict.isPresent()) {
        return Optional.of(new Result(done, verdict.get()));
      }
    }
    return Optional.empty();
  }

  private Result afterInterrupt() {
    entrants.forEach(Entrant::stop);
    long end = System.nanoTime() + GRACE_NANOS;
    try {
      while (running > 0 && next(end - System.nanoTime()) != null) {
        // Each hands in its plan and its bound.
      }
    } catch (InterruptedException again) {
      // The caller will not wait even that long, and its flag is set again in any case.
    }
    return combined(Limit.INTERRUPT);
  }

  private @Nullable Entrant next(long patienceNanos) throws InterruptedException {
    Entrant done = finished.poll(patienceNanos, TimeUnit.NANOSECONDS);
    running -= done == null ? 0 : 1;
    return done;
  }

  private boolean isVerdict(Answer<Point> answer) {
    if (answer instanceof Answer.Found<Point> found) {
      return found.proved()
          && LinearCheck.faults(model, found, options).isEmpty()
          && !standings.refutes(found.bound().orElse(found.objective()));
    }
    Status status = ((Answer.None<Point>) answer).status();
    return status == Status.UNBOUNDED
        || (status == Status.INFEASIBLE && standings.best().isEmpty());
  }

  private static Result own(Entrant entrant) {
    entrant.rethrow();
    return new Result(entrant, entrant.answer().orElseThrow());
  }

  private Optional<Limit> limitHit() {
    return running > 0 || clock.passed()
        ? Optional.of(Limit.TIME_LIMIT)
        : entrants.stream()
            .flatMap(each -> each.answer().flatMap(Answer::stoppedBy).stream())
            .findFirst();
  }

  /** Returns the best of all that is known, when nobody has a verdict. */
  private Result combined(Limit limit) {
    Entrant leader = entrants.get(0);
    for (Entrant entrant : entrants) {
      if (entrant.answer().orElse(null) instanceof Answer.Found<Point> found) {
        entrant.found(found.point());
      }
    }
    Optional<Entrant> bounder =
        entrants.stream()
            .filter(each -> Double.isFinite(each.bound()) && !standings.refutes(each.bound()))
            .max(Comparator.comparingDouble(each -> model.sense().sign() * each.bound()));
    Entrant named =
        entrants.stream()
            .filter(each -> each.solver().name().equals(standings.finder()))
            .findFirst()
            .orElse(bounder.orElse(leader));
    Answer<Point> answer =
        standings
            .best()
            .map(best -> Answer.feasible(best, best.objective()))
            .orElse(Answer.nothingWithin(limit))
            .withBound(bounder.map(Entrant::bound).orElse(Double.NaN))
            .stoppedBy(limit);
    return new Result(
        named,
        bounder
            .filter(each -> each != named)
            .map(each -> answer.withMessage("the bound is from " + each.solver().name()))
            .orElse(answer));
  }
}
