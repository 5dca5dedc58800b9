package org.upkeep.internal.rewrite;

import static java.util.stream.Collectors.joining;
import static org.upkeep.internal.rewrite.ImpliedBounds.negated;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.upkeep.internal.check.ConstructCheck;
import org.upkeep.internal.exact.Decimals;
import org.upkeep.linear.Construct;
import org.upkeep.linear.Construct.Indicator;
import org.upkeep.linear.Construct.SemiContinuous;
import org.upkeep.linear.Construct.Sos;
import org.upkeep.linear.Construct.Term;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Rewriting;
import org.upkeep.linear.Variable;
import org.upkeep.support.Deadline;
import org.upkeep.support.Numbers;

/**
 * Rewrites constructs as rows over new binaries. In exact numbers the result has the same points as
 * the original, so a proof about the one is a proof about the other.
 */
public final class Rewriter {
  private final LinearModel original;
  private final Predicate<Construct> handled;
  private final ModelBuilder model;
  private final BigM bigM;
  private final Set<Set<Integer>> mixtures;
  private final List<ToDoubleFunction<Point>> binaries = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  private Rewriter(LinearModel original, Predicate<Construct> handled, Deadline clock) {
    this.original = original;
    this.handled = original.rewriting() == Rewriting.NATIVE ? handled : construct -> false;
    this.model = original.withoutConstructs().toBuilder();
    this.bigM = new BigM(original, clock);
    this.mixtures = mixtures(original);
  }

  /**
   * Rewrites, as the model asks, all but the constructs that a solver handles.
   *
   * @throws NoBoundException if a big M would have to be guessed
   */
  public static Rewritten rewrite(LinearModel model, Predicate<Construct> handled, Deadline clock) {
    boolean asItIs =
        model.constructs().stream()
            .allMatch(handled.and(each -> model.rewriting() == Rewriting.NATIVE));
    return asItIs
        ? new Rewritten(model, model, List.of(), "")
        : new Rewriter(model, handled, clock).run();
  }

  /** Returns whether the model has an SOS2 that is a piecewise-linear function. */
  public static boolean hasPiecewise(LinearModel model) {
    Set<Set<Integer>> mixtures = mixtures(model);
    return model.constructs().stream().anyMatch(each -> isPiecewise(each, mixtures));
  }

  private static boolean isPiecewise(Construct construct, Set<Set<Integer>> mixtures) {
    return construct instanceof Sos set
        && set.type() == 2
        && mixtures.contains(Set.copyOf(set.columns()));
  }

  /** Returns the sets of non-negative columns that a row makes add up to 1. */
  private static Set<Set<Integer>> mixtures(LinearModel model) {
    var mixtures = new HashSet<Set<Integer>>();
    for (int i = 0; i < model.rowCount(); i++) {
      if (model.rowLower(i) == 1 && model.rowUpper(i) == 1) {
        List<Term> terms = ImpliedBounds.terms(model, i);
        if (terms.stream().allMatch(term -> term.value() == 1 && model.lower(term.column()) >= 0)) {
          mixtures.add(Set.copyOf(terms.stream().map(Term::column).toList()));
        }
      }
    }
    return mixtures;
  }

  private Rewritten run() {
    for (Construct construct : original.constructs()) {
      if (handled.test(construct)) {
        model.add(construct);
      } else if (construct instanceof Indicator row) {
        counts.merge("indicator row", 1, Integer::sum);
        limit(row, "_upper", row.terms(), row.upper());
        limit(row, "_lower", negated(row.terms()), -row.lower());
      } else if (construct instanceof SemiContinuous semi) {
        counts.merge(
            original.isInteger(semi.column())
                ? "semi-integer variable"
                : "semi-continuous variable",
            1,
            Integer::sum);
        rewrite(semi);
      } else if (construct instanceof Sos set) {
        counts.merge("SOS" + set.type() + " set", 1, Integer::sum);
        rewrite(set);
      }
    }
    String what =
        counts.entrySet().stream()
            .map(each -> Numbers.count(each.getValue(), each.getKey()))
            .collect(joining(", "));
    Rewriting how =
        original.rewriting() == Rewriting.NATIVE ? Rewriting.BIG_M : original.rewriting();
    return new Rewritten(
        original, model.build(), binaries, "rewritten with binaries (" + how + "): " + what);
  }

  /** Adds {@code terms <= side + M * off}, where off is 1 while the indicator does not apply. */
  private void limit(Indicator row, String suffix, List<Term> terms, double side) {
    if (Double.isInfinite(side)) {
      return;
    }
    BigDecimal most = bigM.above(terms).orElseThrow(() -> bigM.missing(row.name(), terms));
    BigDecimal written = Decimals.asWritten(side);
    BigDecimal m = most.subtract(written).max(BigDecimal.ZERO).round(ImpliedBounds.UPWARD);
    Variable binary = original.variable(row.binary());
    Expression off = row.when() ? binary.times(-1).plus(1) : binary;
    Expression sum =
        Expression.sum(terms, term -> original.variable(term.column()).times(term.value()));
    String name = row.name() + suffix;
    BigDecimal moved = row.when() ? written.add(m) : written;
    boolean losesDigits = Decimals.asWritten(moved.doubleValue()).compareTo(moved) != 0;
    if (losesDigits || terms.stream().anyMatch(term -> term.column() == row.binary())) {
      Variable idle = binary(name + "_off", -1, point -> Math.rint(point.value(off)) != 0);
      model.require(name + "_switch", idle.equalTo(off));
      model.require(name, sum.minus(idle.times(m.doubleValue())).atMost(side));
    } else {
      model.require(
          name,
          sum.plus(binary.times((row.when() ? m : m.negate()).doubleValue()))
              .atMost(moved.doubleValue()));
    }
  }

  private void rewrite(SemiContinuous semi) {
    Variable on = binary(semi.name() + "_on", -1, point -> ConstructCheck.isOn(semi, point));
    for (double sign : new double[] {1, -1}) {
      var term = List.of(new Term(semi.column(), sign));
      double end = sign > 0 ? semi.upper() : -semi.lower();
      Optional<Double> most =
          end <= 0
              ? Optional.of(end)
              : bigM.above(term).map(bound -> Math.min(end, bound.doubleValue()));
      String name = semi.name() + (sign > 0 ? "_upper" : "_lower");
      var unbounded = new Indicator(name, on.column(), false, term, Double.NEGATIVE_INFINITY, 0);
      if (most.isPresent()) {
        model.require(
            name, original.variable(semi.column()).times(sign).atMost(on.times(most.get())));
      } else if (handled.test(unbounded)) {
        model.add(unbounded);
      } else {
        throw bigM.missing("the semi-continuous " + semi.name(), term);
      }
    }
  }

  /** A window is a run of as many members as may be nonzero, known by its first. */
  private void rewrite(Sos set) {
    int windows = set.members().size() - set.type() + 1;
    Rewriting how = isPiecewise(set, mixtures) ? original.rewriting() : Rewriting.BIG_M;
    if (windows > 1) {
      switch (how) {
        case NATIVE, BIG_M -> chooseWindow(set, windows);
        case INCREMENTAL -> fillInOrder(set, windows);
        case LOGARITHMIC -> spellWindow(set, windows);
      }
    }
  }

  private void chooseWindow(Sos set, int windows) {
    List<Variable> chosen =
        IntStream.range(0, windows)
            .mapToObj(w -> windowBinary(set, "_in", w, window -> window == w))
            .toList();
    model.require(set.name() + "_one", Expression.sum(chosen, each -> each).equalTo(1));
    for (int k = 0; k < set.members().size(); k++) {
      List<Variable> holding =
          chosen.subList(Math.max(0, k - set.type() + 1), Math.min(windows, k + 1));
      int column = set.members().get(k).column();
      for (double sign : new double[] {1, -1}) {
        var term = List.of(new Term(column, sign));
        if (sign > 0 ? original.upper(column) > 0 : original.lower(column) < 0) {
          double most =
              bigM.above(term)
                  .orElseThrow(() -> bigM.missing("the set " + set.name(), term))
                  .doubleValue();
          Expression allowed = Expression.sum(holding, each -> each.times(most));
          model.require(
              set.name() + (sign > 0 ? "_upper" : "_lower"),
              k,
              original.variable(column).times(sign).atMost(allowed));
        }
      }
    }
  }

  /**
   * The shares from a member on add up to how far the segment before it is filled. A binary stands
   * between each two segments: the later is empty unless the earlier is full.
   */
  private void fillInOrder(Sos set, int windows) {
    for (int w = 1; w < windows; w++) {
      int segment = w;
      Variable reached = windowBinary(set, "_past", w, window -> window >= segment);
      model.require(set.name() + "_full", w, reached.atMost(shares(set, k -> k >= segment)));
      model.require(set.name() + "_empty", w, shares(set, k -> k > segment).atMost(reached));
    }
  }

  /** A member is 0 unless each binary matches the code of one of the segments beside it. */
  private void spellWindow(Sos set, int windows) {
    for (int bit = 0; 1 << bit < windows; bit++) {
      int mask = 1 << bit;
      IntPredicate isSet = window -> ((window ^ (window >> 1)) & mask) != 0;
      IntPredicate before = k -> isSet.test(Math.max(0, k - 1));
      IntPredicate after = k -> isSet.test(Math.min(windows - 1, k));
      Variable digit = windowBinary(set, "_bit", bit, isSet);
      model.require(set.name() + "_set", bit, shares(set, before.and(after)).atMost(digit));
      model.require(
          set.name() + "_clear", bit, shares(set, before.or(after).negate()).plus(digit).atMost(1));
    }
  }

  private Expression shares(Sos set, IntPredicate members) {
    List<Integer> chosen =
        IntStream.range(0, set.members().size()).filter(members).boxed().toList();
    return Expression.sum(chosen, k -> original.variable(set.members().get(k).column()));
  }

  private Variable windowBinary(Sos set, String suffix, int index, IntPredicate ofWindow) {
    return binary(
        set.name() + suffix, index, point -> ofWindow.test(ConstructCheck.window(set, point)));
  }

  /** Adds a binary, with an index unless that is negative. */
  private Variable binary(String name, int index, Predicate<Point> isOne) {
    Variable binary = index < 0 ? model.binary(name) : model.binary(name, index);
    model.markAuxiliary(binary);
    binaries.add(point -> isOne.test(point) ? 1 : 0);
    return binary;
  }
}
