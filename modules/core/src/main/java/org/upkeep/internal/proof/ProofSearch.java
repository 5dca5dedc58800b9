package org.upkeep.internal.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.adapter.BranchAndBound;
import org.upkeep.adapter.BranchAndBound.Branch;
import org.upkeep.adapter.BranchAndBound.Relaxed;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.internal.exact.ExactPoint;
import org.upkeep.internal.exact.Fraction;
import org.upkeep.internal.exact.Interval;
import org.upkeep.internal.exact.ProofTree.Leaf;
import org.upkeep.internal.exact.ProofTree.Multiplier;
import org.upkeep.internal.exact.Region;
import org.upkeep.internal.exact.Verifier;
import org.upkeep.internal.simplex.Basis;
import org.upkeep.internal.simplex.Budget;
import org.upkeep.internal.simplex.ExactSimplex;
import org.upkeep.internal.simplex.Simplex;
import org.upkeep.internal.simplex.Simplex.End;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/**
 * Searches for the steps that a {@link Verifier} needs (after Cook, Koch, Steffy and Wolter, 2013).
 * A node is solved in floating point, and any multipliers at all give a valid bound when they are
 * summed exactly (Neumaier and Shcherbina, 2004). Only where that bound falls short, or a point is
 * found, is the node solved exactly. An LP is a tree of one node.
 */
final class ProofSearch implements BranchAndBound.Tree<ProofSearch.Node> {
  private static final double NEARLY_WHOLE = 1e-6;

  /** A relative difference from the cutoff within which floating point cannot tell the side. */
  private static final double TIE = 1e-9;

  /** Enough for a tight bound, and few enough that most multipliers come out as they should. */
  private static final int MULTIPLIER_DIGITS = 12;

  private static final int PROBE_STEPS = 15;

  /** The work of one term of a leaf, in exact numbers. */
  private static final int TERM = 50;

  /** Beyond this size a double cannot hold a split's two sides apart. */
  private static final double LARGEST_SPLIT = 0x1p52;

  /** A region, and the basis to start it from: none at the root. */
  record Node(Region region, @Nullable Basis start) {}

  private final Verifier verifier;
  private final ExactModel model;
  private final LinearModel source;
  private final Budget budget;
  private final Simplex simplex;
  private final ExactSimplex exactSimplex;
  private final int[] integers;
  private final double[] costs;
  private final Interval[] loaded;

  /** The basis of the node that was just solved exactly, or null if floating point sufficed. */
  private @Nullable Basis exactBasis;

  private ExactSimplex.@Nullable Result lastExact;
  private boolean hasRay;

  ProofSearch(Verifier verifier, Budget budget) {
    this.verifier = verifier;
    this.model = verifier.model();
    this.source = model.source();
    this.budget = budget;
    this.simplex = new Simplex(source, budget);
    this.exactSimplex = new ExactSimplex(model, budget);
    this.integers = IntStream.range(0, model.columnCount()).filter(model::isInteger).toArray();
    this.costs =
        IntStream.range(0, model.columnCount())
            .mapToDouble(j -> model.cost(j).signum() * Math.abs(source.cost(j)))
            .toArray();
    this.loaded = new Interval[model.columnCount()];
    for (int i = 0; i < model.rowCount(); i++) {
      Interval sides = model.sides(i);
      simplex.setBounds(model.columnCount() + i, sides.lowerValue(), sides.upperValue());
    }
    simplex.setCosts(costs);
  }

  /** Offers the best point whose integers are this one's, rounded, if there is one. */
  void complete(Point point) {
    Interval[] bounds = verifier.whole().bounds();
    for (int j : integers) {
      var whole = new BigDecimal(Math.rint(point.value(j)));
      if (bounds[j].locate(Fraction.of(whole)) != 0) {
        return;
      }
      bounds[j] = new Interval(whole, whole);
    }
    load(bounds);
    simplex.startNear(point);
    simplex.solve();
    solveExactly(bounds);
  }

  /** Searches until every region is closed or a ray is found, from a solver's point if any. */
  void search(Optional<Point> start) {
    load(verifier.whole().bounds());
    if (integers.length > 0) {
      simplex.tiltCosts();
      simplex.startAfresh();
      if (simplex.solve() == End.UNBOUNDED) {
        simplex.setCosts(costs);
      }
    } else {
      start.ifPresentOrElse(simplex::startNear, simplex::startAfresh);
    }
    BranchAndBound.search(source, this, new Node(verifier.whole(), null), () -> hasRay);
  }

  /** Returns whether an improving ray has been verified. */
  boolean hasRay() {
    return hasRay;
  }

  /** Returns the last exact solution of a node, which for an LP is the only one. */
  Optional<ExactSimplex.Result> lastExact() {
    return Optional.ofNullable(lastExact);
  }

  @Override
  public Optional<Relaxed> relax(Node node, double bound, int depth) {
    Interval[] bounds = node.region().bounds();
    load(bounds);
    if (node.start() != null) {
      simplex.startFrom(node.start());
    }
    End end = simplex.solve();
    exactBasis = null;
    budget.spend(2000 + 20L * bounds.length);
    if (integers.length > 0 && end == End.INFEASIBLE && closesByRay(node.region())) {
      return Optional.empty();
    }
    if (integers.length > 0 && end == End.OPTIMAL) {
      double[] values = simplex.values();
      double cost = cost(values);
      double excess = cost - verifier.cutoff();
      double tie = TIE * Math.abs(cost);
      if (excess >= -tie && closes(node.region(), BigDecimal.ONE, simplex.duals())) {
        return Optional.empty();
      }
      // Deep down, floating point may be creeping along a ridge that exact numbers would leave.
      List<Branch> branches = branches(values, bounds);
      if (excess <= tie && !branches.isEmpty() && depth <= 20 + 2 * integers.length) {
        return Optional.of(new Relaxed(cost, branches));
      }
    }
    return relaxExactly(node.region(), bounds);
  }

  private Optional<Relaxed> relaxExactly(Region region, Interval[] bounds) {
    ExactSimplex.Result result = solveExactly(bounds);
    if (hasRay
        || (result instanceof ExactSimplex.Infeasible none
            && verifier.close(region, none.leaf()))) {
      return Optional.empty();
    }
    if (result instanceof ExactSimplex.Optimal optimal) {
      if (verifier.close(region, optimal.leaf())) {
        return Optional.empty();
      }
      exactBasis = optimal.basis();
      List<Branch> branches = branches(optimal.point());
      if (!branches.isEmpty()) {
        return Optional.of(new Relaxed(model.cost(optimal.point()).doubleValue(), branches));
      }
    }
    throw new Budget.Exhausted();
  }

  /** Goes on from the basis that floating point ended at, and offers what comes of it. */
  private ExactSimplex.Result solveExactly(Interval[] bounds) {
    ExactSimplex.Result result = exactSimplex.solve(bounds, simplex.basis(), simplex.witness());
    if (result instanceof ExactSimplex.Optimal optimal) {
      verifier.offer(optimal.point());
    } else if (result instanceof ExactSimplex.Unbounded unbounded) {
      verifier.offer(unbounded.point());
      hasRay |= verifier.isImprovingRay(unbounded.ray());
    }
    lastExact = result;
    return result;
  }

  @Override
  public List<Node> split(Node node, Branch branch) {
    Region.Halves halves = verifier.split(node.region(), branch.column(), branch.floor());
    Basis basis = exactBasis != null ? exactBasis : simplex.basis();
    return List.of(new Node(halves.below(), basis), new Node(halves.above(), basis));
  }

  @Override
  public OptionalDouble probe(Branch branch, boolean up) {
    if (exactBasis != null) {
      return OptionalDouble.empty();
    }
    double least = up ? branch.floor() + 1.0 : Double.NEGATIVE_INFINITY;
    double most = up ? Double.POSITIVE_INFINITY : (double) branch.floor();
    return OptionalDouble.of(simplex.probe(branch.column(), least, most, PROBE_STEPS));
  }

  /**
   * A ray's rounding errors give no finite bound where columns have none. Added to the tilted
   * multipliers, just far enough to pass the cutoff, they do no harm.
   */
  private boolean closesByRay(Region region) {
    double[] ray = simplex.dualRay();
    if (closes(region, BigDecimal.ZERO, ray)) {
      return true;
    }
    double cutoff = verifier.cutoff();
    double length = 2 * Math.max(0, cutoff - cost(simplex.values())) + 1e-3 * Math.abs(cutoff);
    double[] y = simplex.duals();
    Arrays.setAll(y, i -> y[i] + length * ray[i]);
    return Double.isFinite(cutoff) && closes(region, BigDecimal.ONE, y);
  }

  private boolean closes(Region region, BigDecimal weight, double[] y) {
    var multipliers = new ArrayList<Multiplier>();
    long terms = model.columnCount();
    for (int i = 0; i < y.length; i++) {
      double size = Math.abs(y[i]);
      if (size > 1e-100 && size < 1e100 && model.sides(i).least(y[i] > 0 ? 1 : -1) != null) {
        int places = MULTIPLIER_DIGITS - (int) Math.floor(Math.log10(size));
        long digits = Math.round(y[i] * Math.pow(10, places));
        multipliers.add(new Multiplier(i, BigDecimal.valueOf(digits, places).stripTrailingZeros()));
        terms += 4 + source.rowEnd(i) - source.rowStart(i);
      }
    }
    budget.spend(TERM * terms);
    return verifier.close(region, new Leaf(weight, multipliers));
  }

  private List<Branch> branches(double[] values, Interval[] bounds) {
    var branches = new ArrayList<Branch>();
    for (int j : integers) {
      double x = values[j];
      if (Math.abs(x - Math.rint(x)) > NEARLY_WHOLE
          && x > bounds[j].lowerValue()
          && x < bounds[j].upperValue()) {
        branches.add(new Branch(j, (long) Math.floor(x), x - Math.floor(x)));
      }
    }
    return branches;
  }

  private List<Branch> branches(ExactPoint point) {
    var branches = new ArrayList<Branch>();
    for (int j : integers) {
      Fraction x = point.value(j);
      BigDecimal floor = x.floor();
      if (x.compareTo(floor) != 0 && Math.abs(floor.doubleValue()) < LARGEST_SPLIT) {
        branches.add(new Branch(j, floor.longValueExact(), x.plus(floor.negate()).doubleValue()));
      }
    }
    return branches;
  }

  @SuppressWarnings("ReferenceEquality") // Regions share the intervals that they have not changed.
  private void load(Interval[] bounds) {
    for (int j = 0; j < bounds.length; j++) {
      if (bounds[j] != loaded[j]) {
        loaded[j] = bounds[j];
        simplex.setBounds(j, bounds[j].lowerValue(), bounds[j].upperValue());
      }
    }
  }

  private double cost(double[] values) {
    double total = 0;
    for (int j = 0; j < values.length; j++) {
      total += costs[j] * values[j];
    }
    return total;
  }
}
