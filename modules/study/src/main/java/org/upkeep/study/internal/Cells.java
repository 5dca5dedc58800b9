package org.upkeep.study.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.Claim;
import org.upkeep.Limit;
import org.upkeep.Outcome;
import org.upkeep.support.Numbers;
import org.upkeep.view.Table;

/** Outcomes as cells of a table. A missing value is an empty cell. */
public final class Cells {
  /** The columns of {@link #of(Outcome)}. */
  public static final List<String> OUTCOME =
      List.of(
          "formulation",
          "solver",
          "status",
          "objective",
          "bound",
          "seconds",
          "buildSeconds",
          "stoppedBy",
          "message",
          "proof",
          "proofSeconds",
          "overruledStatus",
          "overruledObjective",
          "nodes",
          "iterations");

  private Cells() {}

  public static List<Object> of(Outcome outcome) {
    return List.of(
        outcome.formulation(),
        outcome.solver(),
        outcome.status(),
        of(outcome.objective()),
        of(outcome.bound()),
        outcome.seconds(),
        outcome.buildSeconds(),
        outcome.stoppedBy().map(Limit::toString).orElse(""),
        outcome.message().orElse(""),
        outcome.proof(),
        outcome.proofSeconds(),
        outcome.overruled().<Object>map(Claim::status).orElse(""),
        outcome.overruled().map(claim -> of(claim.objective())).orElse(""),
        of(outcome.nodes()),
        of(outcome.iterations()));
  }

  public static Object of(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : "";
  }

  public static Object of(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : "";
  }

  /** Returns an objective with the digits in which two solvers may differ. */
  public static String precise(OptionalDouble value) {
    return value.isPresent() ? Numbers.cost(value.getAsDouble()) : "";
  }

  /** Returns what an overruled run's solver said and what the proof found, as a sentence. */
  public static String overruling(Outcome run) {
    return "%s on %s said %s, but the proof found %s"
        .formatted(
            run.solver(),
            run.formulation(),
            run.overruled().orElseThrow(),
            new Claim(run.status(), run.objective()));
  }

  /** Returns a time with the three digits that a measurement deserves. */
  public static double seconds(double seconds) {
    return Double.parseDouble(Numbers.rounded(seconds, 3));
  }

  /** Returns a table of the columns that have something in them. */
  public static Table withoutEmptyColumns(
      String title, List<String> header, List<? extends List<?>> rows) {
    List<Integer> used =
        IntStream.range(0, header.size())
            .filter(i -> rows.stream().anyMatch(row -> !"".equals(row.get(i))))
            .boxed()
            .toList();
    return new Table(
        title,
        used.stream().map(header::get).toList(),
        rows.stream().map(row -> used.stream().map(row::get).toList()).toList());
  }

  /** Returns one list after another. */
  public static <T> List<T> after(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }
}
