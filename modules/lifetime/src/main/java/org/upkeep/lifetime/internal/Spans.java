package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.Sum;

/** The stretches of age within which units failed unseen. */
record Spans(List<Span> all) {
  /** Up to this many are never condensed. */
  private static final int FEW = 2000;

  /** How much wider than for exact ages a group may be, in the logarithm of its start. */
  private static final double START_WIDTH = 4;

  /** The same for the logarithm of the length, on which the likelihood depends almost linearly. */
  private static final double LENGTH_WIDTH = 16;

  /** Failures after one age, which may be 0, and by another. */
  record Span(double from, double to, double weight) {
    private double logStart() {
      return from == 0 ? 0 : Math.log(from);
    }

    private double logLength() {
      return Math.log(to - from);
    }
  }

  /** A pair of numbers as a key. A record's own hash would put a grid in a few buckets. */
  private record Key(double x, double y) {
    @Override
    public int hashCode() {
      long mixed = Double.doubleToLongBits(x) * 0x9E3779B97F4A7C15L;
      return Long.hashCode(
          ((mixed >>> 32) ^ mixed ^ Double.doubleToLongBits(y)) * 0x9E3779B97F4A7C15L);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && Double.compare(x, key.x) == 0
          && Double.compare(y, key.y) == 0;
    }
  }

  /** Returns the spans with equal ones made one. */
  static Spans merging(List<Span> spans) {
    var merged = new LinkedHashMap<Key, Span>();
    for (Span span : spans) {
      merged.merge(
          new Key(span.from(), span.to()),
          span,
          (a, b) -> new Span(a.from(), a.to(), a.weight() + b.weight()));
    }
    return new Spans(List.copyOf(merged.values()));
  }

  boolean areMany() {
    return all.size() > FEW;
  }

  /** Returns the least age by which a unit was found failed, or infinity. */
  double firstEnd() {
    return all.stream().mapToDouble(Span::to).min().orElse(Double.POSITIVE_INFINITY);
  }

  double lastEnd() {
    return all.stream().mapToDouble(Span::to).max().orElse(0);
  }

  double sum(ToDoubleFunction<Span> term) {
    return sum(all, term);
  }

  /** Returns Σ ln P(failure by a span's end, given survival to its start). */
  double logChance(DoubleBinaryOperator cumulativeHazard) {
    return sum(
        span -> {
          double before =
              span.from() == 0 ? 0 : cumulativeHazard.applyAsDouble(span.from(), span.logStart());
          double after = cumulativeHazard.applyAsDouble(span.to(), Math.log(span.to()));
          return Math.log(-Math.expm1(before - after));
        });
  }

  /** Returns the spans counted from an origin before their ends, and in another unit. */
  Spans measured(double origin, double unit) {
    return new Spans(
        all.stream()
            .map(
                span ->
                    new Span(
                        Math.max(0, span.from() - origin) / unit,
                        (span.to() - origin) / unit,
                        span.weight()))
            .toList());
  }

  /** Replaces each group of like spans by four with the same means and covariances. */
  Spans condensed(double width) {
    if (!areMany()) {
      return this;
    }
    Map<Key, List<Span>> groups = new LinkedHashMap<>();
    for (Span span : all) {
      var key =
          span.from() == 0
              ? new Key(Double.NaN, Math.floor(span.logLength() / (START_WIDTH * width)))
              : new Key(
                  Math.floor(span.logStart() / (START_WIDTH * width)),
                  Math.floor(span.logLength() / (LENGTH_WIDTH * width)));
      groups.computeIfAbsent(key, any -> new ArrayList<>()).add(span);
    }
    return new Spans(
        groups.values().stream()
            .flatMap(group -> (group.size() <= 4 ? group : standIns(group)).stream())
            .toList());
  }

  /** The four points are the corners of a square, mapped by the covariance's Cholesky factor. */
  private static List<Span> standIns(List<Span> group) {
    double total = sum(group, span -> 1);
    double x = sum(group, Span::logStart) / total;
    double y = sum(group, Span::logLength) / total;
    double xx = sum(group, span -> Math.pow(span.logStart() - x, 2)) / total;
    double xy = sum(group, span -> (span.logStart() - x) * (span.logLength() - y)) / total;
    double yy = sum(group, span -> Math.pow(span.logLength() - y, 2)) / total;
    double along = xx > 0 ? xy / Math.sqrt(xx) : 0;
    double across = Math.sqrt(Math.max(0, yy - along * along));
    var standIns = new ArrayList<Span>();
    for (int first : new int[] {-1, 1}) {
      for (int second : new int[] {-1, 1}) {
        double from = group.get(0).from() == 0 ? 0 : Math.exp(x + first * Math.sqrt(xx));
        standIns.add(
            new Span(from, from + Math.exp(y + first * along + second * across), total / 4));
      }
    }
    return standIns;
  }

  private static double sum(List<Span> spans, ToDoubleFunction<Span> term) {
    Sum sum = Sum.create();
    for (Span span : spans) {
      sum.add(span.weight() * term.applyAsDouble(span));
    }
    return sum.getAsDouble();
  }
}
