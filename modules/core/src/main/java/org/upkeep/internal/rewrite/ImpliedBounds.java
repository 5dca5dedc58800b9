package org.upkeep.internal.rewrite;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.exact.Decimals;
import org.upkeep.linear.Construct.Indicator;
import org.upkeep.linear.Construct.Term;
import org.upkeep.linear.LinearModel;

/**
 * Bounds that every point of a model keeps, found by passing its rows over its columns' bounds. The
 * arithmetic is exact or rounds outward, so a big M made from them cuts off nothing.
 */
final class ImpliedBounds {
  private static final int MOST_PASSES = 30;

  /** Short enough to be read, and to survive as a double. */
  static final MathContext UPWARD = new MathContext(9, RoundingMode.CEILING);

  /** Passes go on only while some bound gains this share of its size. */
  private static final double WORTHWHILE = 1e-3;

  /** The statement {@code terms <= side}. */
  private record Limit(List<Term> terms, double side) {}

  private final LinearModel model;

  /** The greatest value of each column, at {@code 2j}, and of its negative, at {@code 2j + 1}. */
  private final @Nullable BigDecimal[] most;

  ImpliedBounds(LinearModel model) {
    this.model = model;
    this.most = new BigDecimal[2 * model.columnCount()];
    for (int j = 0; j < model.columnCount(); j++) {
      most[2 * j] = Double.isFinite(model.upper(j)) ? Decimals.asWritten(model.upper(j)) : null;
      most[2 * j + 1] =
          Double.isFinite(model.lower(j)) ? Decimals.asWritten(-model.lower(j)) : null;
    }
    List<List<List<Limit>>> choices = choices();
    boolean gained = true;
    for (int pass = 0; gained && pass < MOST_PASSES; pass++) {
      gained = false;
      for (int i = 0; i < model.rowCount(); i++) {
        gained |= tighten(implied(limits(terms(model, i), model.rowLower(i), model.rowUpper(i))));
      }
      for (List<List<Limit>> choice : choices) {
        gained |= tighten(weakest(choice.stream().map(this::implied).toList()));
      }
    }
  }

  /** Returns the greatest value of a term, or null if none is known. */
  @Nullable BigDecimal greatest(Term term) {
    BigDecimal bound = most[slot(term.column(), term.value())];
    return bound == null ? null : bound.multiply(Decimals.asWritten(Math.abs(term.value())));
  }

  static List<Term> terms(LinearModel model, int row) {
    var terms = new ArrayList<Term>();
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      terms.add(new Term(model.column(k), model.coefficient(k)));
    }
    return terms;
  }

  static List<Term> negated(List<Term> terms) {
    return terms.stream().map(term -> new Term(term.column(), -term.value())).toList();
  }

  /**
   * Returns the sets of cases of which one must hold: a binary's two values, and the binaries of a
   * row that needs one of them. Each case is what its indicators demand.
   */
  private List<List<List<Limit>>> choices() {
    var demands = new HashMap<Integer, List<Limit>>();
    for (var construct : model.constructs()) {
      if (construct instanceof Indicator row) {
        demands
            .computeIfAbsent(slot(row.binary(), row.when() ? 1 : -1), unused -> new ArrayList<>())
            .addAll(limits(row.terms(), row.lower(), row.upper()));
      }
    }
    var choices = new ArrayList<List<List<Limit>>>();
    demands.forEach(
        (slot, limits) -> {
          if (slot % 2 == 0 && demands.containsKey(slot + 1)) {
            choices.add(List.of(limits, demands.get(slot + 1)));
          }
        });
    for (int i = 0; i < model.rowCount() && !demands.isEmpty(); i++) {
      var cases = terms(model, i).stream().map(term -> demands.get(2 * term.column())).toList();
      if (model.rowLower(i) > 0 && !cases.isEmpty() && cases.stream().allMatch(Objects::nonNull)) {
        choices.add(cases);
      }
    }
    return choices;
  }

  private static List<Limit> limits(List<Term> terms, double lower, double upper) {
    return List.of(new Limit(terms, upper), new Limit(negated(terms), -lower)).stream()
        .filter(limit -> Double.isFinite(limit.side()))
        .toList();
  }

  /** A term is at most the side, plus the most that all the other terms can take away. */
  private Map<Integer, BigDecimal> implied(Collection<Limit> limits) {
    var implied = new HashMap<Integer, BigDecimal>();
    for (Limit limit : limits) {
      List<@Nullable BigDecimal> takes = new ArrayList<>();
      BigDecimal room = Decimals.asWritten(limit.side());
      int endless = 0;
      for (Term term : negated(limit.terms())) {
        BigDecimal take = greatest(term);
        takes.add(take);
        room = take == null ? room : room.add(take);
        endless += take == null ? 1 : 0;
      }
      for (int k = 0; k < takes.size() && endless <= 1; k++) {
        BigDecimal own = takes.get(k);
        if (own == null || endless == 0) {
          Term term = limit.terms().get(k);
          BigDecimal bound =
              (own == null ? room : room.subtract(own))
                  .divide(Decimals.asWritten(Math.abs(term.value())), UPWARD);
          implied.merge(slot(term.column(), term.value()), bound, BigDecimal::min);
        }
      }
    }
    return implied;
  }

  private static Map<Integer, BigDecimal> weakest(List<Map<Integer, BigDecimal>> cases) {
    var common = new HashMap<>(cases.get(0));
    for (Map<Integer, BigDecimal> each : cases) {
      common.keySet().retainAll(each.keySet());
      each.forEach(
          (slot, bound) -> common.computeIfPresent(slot, (unused, known) -> known.max(bound)));
    }
    return common;
  }

  /** Takes the bounds that gain enough, and returns whether any did. */
  private boolean tighten(Map<Integer, BigDecimal> bounds) {
    boolean gained = false;
    for (Map.Entry<Integer, BigDecimal> entry : bounds.entrySet()) {
      BigDecimal known = most[entry.getKey()];
      BigDecimal bound = entry.getValue();
      bound = model.isInteger(entry.getKey() / 2) ? bound.setScale(0, RoundingMode.FLOOR) : bound;
      double size = Math.abs(bound.doubleValue());
      if (size < 1e100
          && (known == null
              || known.subtract(bound).doubleValue() > WORTHWHILE * Math.max(1, size))) {
        most[entry.getKey()] = bound;
        gained = true;
      }
    }
    return gained;
  }

  private static int slot(int column, double sign) {
    return 2 * column + (sign > 0 ? 0 : 1);
  }
}
