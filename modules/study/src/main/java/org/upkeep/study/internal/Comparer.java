package org.upkeep.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Comparison;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Request;
import org.upkeep.Size;
import org.upkeep.Status;
import org.upkeep.internal.run.CrossCheck;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.ResultJson;

/** Compares formulations and solvers on one file, with each run done by a {@link Runner}. */
public final class Comparer {
  private Comparer() {}

  /**
   * A comparison, with what the report of it needs.
   *
   * @param replies one for each of the comparison's runs
   * @param formulations the linear formulations that were built
   */
  public record Compared(
      Comparison comparison, List<Reply> replies, List<Formulated> formulations) {
    /** Returns the fields of {@code compare --json}. */
    public Map<String, Object> fields(String instance) {
      Map<String, Object> fields = ResultJson.head(instance);
      fields.put(
          "agree",
          new Encoder.Verbatim(
              switch (comparison.verdict()) {
                case AGREE -> "true";
                case DISAGREE -> "false";
                case UNCONFIRMED -> "null";
              }));
      Outcome best = comparison.best().orElseThrow();
      fields.put("status", best.status());
      best.objective().ifPresent(objective -> fields.put("objective", objective));
      fields.put("proof", best.proof());
      if (!best.status().isAnswer()) {
        best.message().ifPresent(message -> fields.put("message", message));
      }
      fields.put(
          "disputes", comparison.disputes().stream().map(Comparison.Dispute::reason).toList());
      if (!comparison.settlements().isEmpty()) {
        fields.put("settlements", comparison.settlements());
      }
      fields.put("formulations", formulations);
      fields.put("runs", replies.stream().map(reply -> reply.fields(instance)).toList());
      return fields;
    }
  }

  /**
   * A linear formulation's size and strength.
   *
   * @param relaxation the optimum of its LP relaxation, if it has integer variables
   * @param relaxationGap that optimum's distance from the best plan, relative to the plan
   */
  public record Formulated(
      String name, Size size, @Nullable Double relaxation, @Nullable Double relaxationGap) {}

  /**
   * Runs every pair.
   *
   * @param starting hears of each pair just before it runs
   */
  public static Compared compare(
      Job job, Problem<?> problem, Runner runner, Consumer<String> starting) {
    Job limited = job.limitedTo(Request.COMPARE_TIME_LIMIT);
    var replies = new ArrayList<Reply>();
    var pairs = limited.request(problem).pairs();
    for (Request.Pair<?> pair : pairs) {
      starting.accept(pair.formulation().name() + " on " + pair.solver().name());
      replies.add(runner.run(limited.on(pair, job.solvers().isEmpty())).from(pair));
    }
    List<Outcome> runs = replies.stream().map(Reply::outcome).toList();
    var settlements = new ArrayList<Outcome>();
    for (Outcome run : new CrossCheck(new Comparison(problem.sense(), runs)).toSettle()) {
      starting.accept("an exact proof for " + run.formulation());
      Request.Pair<?> pair = pairs.get(runs.indexOf(run));
      settlements.add(runner.run(limited.on(pair, false).exactly()).from(pair).outcome());
    }
    var comparison = new Comparison(problem.sense(), runs, settlements);
    var sizes = new LinkedHashMap<String, Size>();
    for (Outcome run : comparison.runs()) {
      run.size()
          .filter(size -> run.status() != Status.UNSUPPORTED)
          .ifPresent(size -> sizes.putIfAbsent(run.formulation(), size));
    }
    var formulations = new ArrayList<Formulated>();
    sizes.forEach(
        (name, size) -> {
          starting.accept("the relaxation of " + name);
          formulations.add(
              formulated(
                  name, size, comparison, () -> runner.run(limited.relaxing(name)).outcome()));
        });
    return new Compared(comparison, replies, formulations);
  }

  private static Formulated formulated(
      String name, Size size, Comparison comparison, Supplier<Outcome> relax) {
    Outcome relaxed = size.integers() == 0 ? null : relax.get();
    if (relaxed == null || relaxed.status() != Status.OPTIMAL) {
      return new Formulated(name, size, null, null);
    }
    double relaxation = relaxed.objective().orElseThrow();
    // An approximation's relaxation bounds that formulation's optimum, not the problem's.
    int sign = comparison.sense().sign();
    List<Outcome> disputed = comparison.disputes().stream().map(Comparison.Dispute::run).toList();
    OptionalDouble best =
        Stream.concat(comparison.runs().stream(), comparison.settlements().stream())
            .filter(run -> !disputed.contains(run))
            .filter(run -> run.verified() && run.formulation().equals(name))
            .mapToDouble(run -> sign * run.objective().orElseThrow())
            .min();
    if (best.isEmpty() || best.getAsDouble() == 0) {
      return new Formulated(name, size, relaxation, null);
    }
    double gap = (best.getAsDouble() - sign * relaxation) / Math.abs(best.getAsDouble());
    return new Formulated(name, size, relaxation, gap < 1e-9 ? 0 : gap);
  }
}
