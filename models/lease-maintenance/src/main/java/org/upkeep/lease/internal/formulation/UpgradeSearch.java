package org.upkeep.lease.internal.formulation;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lifetime.numerics.Minima;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * The best upgrade, with the best visits for each.
 *
 * <p>Levels are tried in turn. Over a range of upgrades the cost is the least of many smooth
 * curves, one for each kind of schedule, so it has a kink and perhaps a new valley wherever the
 * schedule changes. The range is searched by branch and bound. Within a stretch, the cost can dip
 * below its chord no further than those curves sag; the sag is measured on the schedules at both
 * ends, with a margin, and a stretch is halved until it cannot hold a better plan.
 */
final class UpgradeSearch {
  private static final int FIRST_STRETCHES = 64;
  private static final double SAG_MARGIN = 4;

  /** The relative saving that is not worth looking for. */
  private static final double TOLERANCE = 1e-10;

  /** No stretch is halved below this share of the age that it leaves. */
  private static final double NARROWEST = 1e-7;

  private final Terms terms;
  private final Options options;
  private final Deadline deadline;
  private final NavigableMap<Double, Candidate> tried = new TreeMap<>();
  private @Nullable Candidate best;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Candidate(Level level, double[] times, double cost) {}

  private record Stretch(double low, double high, double bound) {}

  private UpgradeSearch(Terms terms, Options options) {
    this.terms = terms;
    this.options = options;
    this.deadline = Deadline.start(options);
  }

  static Answer<LeasePlan> run(Terms terms, Options options) {
    var search = new UpgradeSearch(terms, options);
    terms.levels().ifPresentOrElse(search::tryLevels, search::tryRange);
    Candidate found = Objects.requireNonNull(search.best);
    LeasePlan plan = found.level().plan(found.times());
    return search.deadline.passed()
        ? Answer.feasible(plan, found.cost()).stoppedBy(Limit.TIME_LIMIT)
        : Answer.optimal(plan, found.cost());
  }

  private void tryLevels(List<Double> levels) {
    levels.stream()
        .map(level -> new Stretch(level, level, terms.floor(level, level)))
        .sorted(Comparator.comparingDouble(Stretch::bound))
        .takeWhile(level -> isWorthTrying(level.bound()))
        .forEachOrdered(level -> at(level.low()));
  }

  private void tryRange() {
    var open = new PriorityQueue<>(Comparator.comparingDouble(Stretch::bound));
    double age = terms.lease.age();
    for (int k = 0; k < FIRST_STRETCHES; k++) {
      double low = age * k / FIRST_STRETCHES;
      double high = Math.min(Math.nextDown(age), age * (k + 1) / FIRST_STRETCHES);
      open.add(new Stretch(low, high, terms.floor(low, high)));
    }
    while (!open.isEmpty() && isWorthTrying(open.element().bound())) {
      Stretch stretch = open.remove();
      double low = stretch.low();
      double high = stretch.high();
      double middle = (low + high) / 2;
      double bound = bound(at(low), at(high));
      if (high - low > NARROWEST * (age - low) && low < middle && middle < high) {
        open.add(new Stretch(low, middle, Math.max(bound, terms.floor(low, middle))));
        open.add(new Stretch(middle, high, Math.max(bound, terms.floor(middle, high))));
      }
    }
    polish();
  }

  /** Settles the last digits of the upgrade, on the smooth curve of the best schedule. */
  private void polish() {
    Candidate found = Objects.requireNonNull(best);
    Double below = tried.lowerKey(found.level().upgrade);
    Double above = tried.higherKey(found.level().upgrade);
    if (below != null && above != null && !deadline.passed()) {
      at(Minima.between(upgrade -> costLike(found, upgrade), below, above).at());
    }
  }

  private boolean isWorthTrying(double bound) {
    return best == null || (bound < best.cost() * (1 - TOLERANCE) && !deadline.passed());
  }

  /** Returns the least point of the parabola that hangs from both ends with the greater sag. */
  private double bound(Candidate left, Candidate right) {
    double sag = SAG_MARGIN * Math.max(sag(left, right), sag(right, left));
    double fall = Math.abs(left.cost() - right.cost());
    double lower = Math.min(left.cost(), right.cost());
    if (!Double.isFinite(sag + fall)) {
      return 0;
    }
    return fall >= 4 * sag ? lower : lower - sag * Math.pow(1 - fall / (4 * sag), 2);
  }

  /** A bulge counts too: it shows a bend that may have a dip beside it. */
  private double sag(Candidate from, Candidate to) {
    double middle = (from.level().upgrade + to.level().upgrade) / 2;
    return Math.abs(
        (from.cost() + costLike(from, to.level().upgrade)) / 2 - costLike(from, middle));
  }

  private double costLike(Candidate model, double upgrade) {
    var level = new Level(terms, upgrade);
    return level.cost(level.scheduler().like(model.times()));
  }

  private Candidate at(double upgrade) {
    Candidate known = tried.get(upgrade);
    if (known != null) {
      return known;
    }
    var level = new Level(terms, upgrade);
    double[] times = level.scheduler().best(deadline);
    var candidate = new Candidate(level, times, level.cost(times));
    tried.put(upgrade, candidate);
    if (best == null || candidate.cost() < best.cost()) {
      best = candidate;
    }
    options.progress().report(tried.size(), Double.NEGATIVE_INFINITY, best.cost());
    return candidate;
  }
}
