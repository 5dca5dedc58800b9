package org.upkeep;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.conflict.Explainer;
import org.upkeep.internal.run.Attempt;
import org.upkeep.internal.run.CrossCheck;
import org.upkeep.internal.run.FirstFit;
import org.upkeep.internal.run.Installed;
import org.upkeep.internal.run.StartingPlan;
import org.upkeep.linear.Point;
import org.upkeep.spi.Solver;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/**
 * A problem, with the formulations, solvers and options to use on it. Immutable: each choice
 * returns a new request.
 *
 * @param <P> the problem's plan
 */
public final class Request<P> {
  /** The time that {@link #compare} gives each run when the options set no limit. */
  public static final Duration COMPARE_TIME_LIMIT = Duration.ofSeconds(20);

  /** The time that {@link #explain} has when the options set no limit. */
  public static final Duration EXPLAIN_TIME_LIMIT = Duration.ofSeconds(60);

  private final Problem<P> problem;
  private final List<Formulation<P>> formulations;
  private final List<Solver> chosenSolvers;
  private final Options options;
  private final @Nullable P start;

  /**
   * A formulation and a solver.
   *
   * @param <P> the problem's plan
   * @param formulation what builds the form
   * @param solver what solves it
   */
  public record Pair<P>(Formulation<P> formulation, Solver solver) {}

  Request(Problem<P> problem) {
    this(problem, problem.formulations(), List.of(), Options.defaults(), null);
  }

  private Request(
      Problem<P> problem,
      List<Formulation<P>> formulations,
      List<Solver> solvers,
      Options options,
      @Nullable P start) {
    this.start = start;
    this.problem = problem;
    this.formulations = formulations;
    this.chosenSolvers = solvers;
    this.options = options;
  }

  /** Keeps to these of the problem's formulations. With no names, nothing changes. */
  public Request<P> formulations(String... names) {
    List<Formulation<P>> all = problem.formulations();
    var chosen = new LinkedHashSet<Formulation<P>>();
    for (String name : names) {
      var named = all.stream().filter(each -> each.name().equalsIgnoreCase(name)).toList();
      if (named.isEmpty()) {
        throw Suggestions.unknown(
            "formulation", name, all.stream().map(Formulation::name).distinct().toList());
      }
      chosen.addAll(named);
    }
    return chosen.isEmpty() ? this : formulations(List.copyOf(chosen));
  }

  /** Uses these formulations, which need not be the problem's own. */
  public Request<P> formulations(List<Formulation<P>> formulations) {
    return new Request<>(
        problem, Require.nonEmpty("formulations", formulations), chosenSolvers, options, start);
  }

  /**
   * Keeps to these installed solvers, each perhaps with parameters of its own, as in {@code
   * "scip[limits/nodes=1000,presolving/maxrounds=0]"}. With no names, any may be used.
   */
  public Request<P> solvers(String... names) {
    return solvers(Arrays.stream(names).map(Installed::solver).distinct().toList());
  }

  /** Uses these solvers, which need not be installed. With none, any installed one may be used. */
  public Request<P> solvers(List<? extends Solver> solvers) {
    return new Request<>(problem, formulations, List.copyOf(solvers), options, start);
  }

  /** Sets the time limit, the gap, the threads, the start and the other options. */
  public Request<P> options(Options options) {
    return new Request<>(problem, formulations, chosenSolvers, options, start);
  }

  /**
   * Sets a plan, such as the last run's, that {@link #solve} is to match or beat. A point of a
   * linear model becomes the solver's {@link Start}. So does any other plan that the formulation
   * can encode. Such a plan is also the answer if the solver stops with nothing better; it is held
   * to the problem's rules, not to a formulation's side constraints.
   */
  public Request<P> startingFrom(P plan) {
    return new Request<>(problem, formulations, chosenSolvers, options, plan);
  }

  /**
   * Returns each formulation with each solver that takes its form, the preferred pairs first. A
   * solver that was asked for and takes none of them appears once, so that its run can say why.
   */
  public List<Pair<P>> pairs() {
    List<Solver> solvers = chosenSolvers.isEmpty() ? Installed.solvers() : chosenSolvers;
    var pairs = new ArrayList<Pair<P>>();
    for (Formulation<P> formulation : formulations) {
      for (Solver solver : solvers) {
        if (solver.takes(formulation.formType())) {
          pairs.add(new Pair<>(formulation, solver));
        }
      }
    }
    Formulation<P> first =
        formulations.stream()
            .filter(each -> each.refusal().isEmpty())
            .findFirst()
            .orElse(formulations.get(0));
    for (Solver solver : solvers) {
      boolean unpaired = pairs.stream().noneMatch(pair -> pair.solver() == solver);
      if (unpaired && (pairs.isEmpty() || !chosenSolvers.isEmpty())) {
        pairs.add(new Pair<>(first, solver));
      }
    }
    return List.copyOf(pairs);
  }

  /**
   * Solves with the first pair that takes the problem. If that one fails, the next is tried in the
   * time that is left, and the outcome's message says so. For an exact proof, the exact linear
   * formulations come first.
   *
   * <p>With no solver named and two or more threads, solvers race on a linear model that is not
   * solved at once. An interrupt ends the run with the best checked plan, and leaves the thread's
   * flag set.
   *
   * @throws TooLargeException if every fitting formulation needs more memory than the heap holds
   */
  public Solution<P> solve() {
    P plan = start;
    if (plan == null) {
      return firstFit();
    }
    if (plan instanceof Point point) {
      return options(options.withStart(Start.of(point))).firstFit();
    }
    List<Formulation<P>> started =
        formulations.stream().map(each -> StartingPlan.offeredTo(each, problem, plan)).toList();
    return StartingPlan.better(problem, plan, formulations(started).firstFit());
  }

  private Solution<P> firstFit() {
    var pairs = new ArrayList<>(pairs());
    if (options.proof() == ProofMode.EXACT) {
      pairs.sort(Comparator.comparing(pair -> !isProvable(pair.formulation())));
    }
    return FirstFit.solve(problem, pairs, options, chosenSolvers.isEmpty());
  }

  /**
   * Runs one pair as {@link #compare} does: with its default time limit, and skipping what is
   * plainly too large unless the solver was asked for by name.
   */
  public Solution<P> run(Pair<P> pair) {
    Options limited = limitedTo(COMPARE_TIME_LIMIT);
    try {
      return Attempt.run(
          problem, pair.formulation(), pair.solver(), limited, chosenSolvers.isEmpty());
    } catch (TooLargeException e) {
      var skipped =
          Outcome.builder(pair.formulation().name(), pair.solver().name())
              .accuracy(pair.formulation().accuracy())
              .status(Status.UNSUPPORTED)
              .message(e.getMessage());
      return new Solution<>(skipped.build(), Optional.empty());
    }
  }

  /**
   * Runs every pair in turn, in this process, and judges whether they agree. If they do not, the
   * linear formulations are solved again with an exact proof, to learn who is right.
   */
  public Comparison compare() {
    List<Pair<P>> pairs = pairs();
    List<Outcome> runs = pairs.stream().map(pair -> run(pair).outcome()).toList();
    Request<P> exact = options(options.withProof(ProofMode.EXACT));
    List<Outcome> settlements =
        new CrossCheck(new Comparison(problem.sense(), runs))
            .toSettle().stream()
                .map(run -> exact.run(pairs.get(runs.indexOf(run))).outcome())
                .toList();
    return new Comparison(problem.sense(), runs, settlements);
  }

  /**
   * Learns whether the problem has a plan and, if it has none, finds an irreducible set of
   * conflicting rows and bounds in its linear formulation. At the time limit it gives the smallest
   * set found so far. Other installed solvers take the parts that the chosen ones cannot.
   */
  public Explanation explain() {
    Options limited = limitedTo(EXPLAIN_TIME_LIMIT).withoutStart();
    return Explainer.explain(problem, options(limited), chosenSolvers, limited);
  }

  /** Returns the first linear formulation that takes the problem, as for exporting it. */
  public Formulation<P> linearFormulation() {
    var linear = formulations.stream().filter(Formulation::isLinear).toList();
    if (linear.isEmpty()) {
      String others =
          problem.formulations().stream()
              .filter(each -> each.isLinear() && each.refusal().isEmpty())
              .map(Formulation::name)
              .collect(joining(" or "));
      throw new InvalidInputException(
          formulations.get(0).name()
              + " is not a linear model"
              + (others.isEmpty() ? "" : "; use the formulation " + others));
    }
    return linear.stream()
        .filter(each -> each.refusal().isEmpty())
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(linear.get(0).refusal().orElseThrow()));
  }

  private Options limitedTo(Duration fallback) {
    return options.timeLimit().isPresent() ? options : options.withTimeLimit(fallback);
  }

  private static boolean isProvable(Formulation<?> formulation) {
    return formulation.isLinear() && formulation.accuracy() == Accuracy.EXACT;
  }
}
