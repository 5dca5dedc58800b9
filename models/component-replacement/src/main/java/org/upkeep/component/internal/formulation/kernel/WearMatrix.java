package org.upkeep.component.internal.formulation.kernel;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.WearLaw;

/** One component's wear law, as a sparse matrix from its level after a decision to its next. */
public final class WearMatrix {
  /**
   * Where a component goes from one level.
   *
   * @param levels the next levels, in rising order
   * @param chances the chance of each, above 0
   */
  @SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never changed.
  public record Row(int[] levels, double[] chances) {}

  private final ComponentReplacement system;
  private final int component;
  private final @Nullable WearLaw law;
  private final int limit;

  public WearMatrix(ComponentReplacement system, int component) {
    this.system = system;
    this.component = component;
    this.law = system.components().get(component).wearLaw();
    this.limit = system.wearLimitOf(component);
  }

  /** Returns whether a decision may leave a component at its limit, which no rule does. */
  public static boolean mayStay(ComponentReplacement system) {
    return system.mayStayAtLimit() && system.rule() == null;
  }

  /** Returns the highest level that a decision may leave. */
  public int highestKept() {
    return mayStay(system) ? limit : limit - 1;
  }

  /** Returns the rows of the levels from 0 to {@link #highestKept}. */
  public Row[] rows() {
    return IntStream.rangeClosed(0, highestKept()).mapToObj(this::row).toArray(Row[]::new);
  }

  /** Returns the row of a level, which is 0 for a component that has just been replaced. */
  public Row row(int level) {
    if (law instanceof WearLaw.Ageing ageing && level < limit) {
      double period = Objects.requireNonNull(system.periodLength());
      double later = ageing.lifetime().cumulativeHazard((level + 1) * period);
      double hazard =
          Double.isInfinite(later)
              ? later
              : Math.max(0, later - ageing.lifetime().cumulativeHazard(level * period));
      return sparse(
          k -> k == 0 ? Math.min(level + 1, limit - 1) : limit,
          List.of(Math.exp(-hazard), -Math.expm1(-hazard)));
    }
    if (level == 0) {
      return system.wearsWhenNew() ? row(1) : sparse(k -> 1, List.of(1.0));
    }
    if (law instanceof WearLaw.Matrix matrix) {
      return sparse(k -> k + 1, matrix.rows().get(level - 1));
    }
    if (level == limit) {
      return sparse(k -> limit, List.of(1.0));
    }
    return sparse(
        k -> level + Math.min(k, limit - level),
        law instanceof WearLaw.Steps steps
            ? steps.probabilities()
            : List.of(1 - rise(level), rise(level)));
  }

  /** Returns whether a new component always goes to level 1, and a kept one rises 0 or 1. */
  boolean isSingleStep() {
    return (law == null || law instanceof WearLaw.ByLevel)
        && !system.wearsWhenNew()
        && !mayStay(system);
  }

  /** Returns the chance of rising from a level below the limit, under a law of single steps. */
  double rise(int level) {
    return law instanceof WearLaw.ByLevel byLevel
        ? byLevel.probabilities().get(level - 1)
        : system.wearProbabilityOf(component);
  }

  /** Returns the next level under nested wear, given the draw that all components share. */
  public int next(int level, double draw) {
    if (level == 0 && !system.wearsWhenNew()) {
      return 1;
    }
    return Math.min(
        limit, Math.max(1, level) + (system.wearProbabilityOf(component) > draw ? 1 : 0));
  }

  /**
   * Returns 0, 1 and the wear probabilities, in order: between them, a shared draw has one effect.
   */
  public static double[] cuts(ComponentReplacement system) {
    return DoubleStream.concat(
            DoubleStream.of(0, 1),
            IntStream.range(0, system.components().size()).mapToDouble(system::wearProbabilityOf))
        .map(cut -> cut + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns the levels that a component never comes to, and from which it never leaves such. */
  BitSet isolatedLevels() {
    var connected = new BitSet();
    var pending = new ArrayDeque<>(List.of(0, 1));
    while (!pending.isEmpty()) {
      int level = pending.remove();
      if (!connected.get(level) && level <= highestKept()) {
        Arrays.stream(row(level).levels()).forEach(pending::add);
      }
      connected.set(level);
    }
    var isolated = new BitSet();
    isolated.set(0, highestKept() + 1);
    isolated.andNot(connected);
    for (boolean shrinking = true; shrinking; ) {
      shrinking = false;
      for (int level = isolated.length() - 1;
          level >= 0;
          level = isolated.previousSetBit(level - 1)) {
        if (!Arrays.stream(row(level).levels()).allMatch(isolated::get)) {
          isolated.clear(level);
          shrinking = true;
        }
      }
    }
    return isolated;
  }

  /** Merges outcomes that end at one level, drops the impossible ones, and scales the sum to 1. */
  private static Row sparse(IntUnaryOperator level, List<Double> chances) {
    double total = 0;
    for (double chance : chances) {
      total += chance;
    }
    int[] levels = new int[chances.size()];
    double[] merged = new double[levels.length];
    int count = 0;
    for (int k = 0; k < levels.length; k++) {
      if (chances.get(k) > 0) {
        if (count == 0 || levels[count - 1] != level.applyAsInt(k)) {
          levels[count++] = level.applyAsInt(k);
        }
        merged[count - 1] += chances.get(k) / total;
      }
    }
    return new Row(Arrays.copyOf(levels, count), Arrays.copyOf(merged, count));
  }
}
