package org.upkeep.io.internal.vipr;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.internal.exact.Fraction;
import org.upkeep.internal.exact.Interval;
import org.upkeep.internal.exact.ProofTree;
import org.upkeep.internal.exact.TreeCertificate;

/**
 * Turns a proof tree into VIPR's derivations. Every node derives the same goal, which is the bound
 * on the objective or else 0 ≥ 1: a leaf by combining constraints, and a split by joining its two
 * cases. What the tree takes for granted about whole numbers is derived first, by rounding.
 */
final class TreeDerivation {
  private static final int UNKNOWN_USE = -1;

  /**
   * The constraint at a position, which times {@code scale} is a row's side or a column's bound.
   */
  private record Premise(int position, BigDecimal scale, BigDecimal side) {}

  private record Rounding(String constraint, String reason) {}

  /** A split whose derivation is under way. */
  private static final class OpenSplit {
    final ProofTree.Split split;
    final StringBuilder reason = new StringBuilder("uns");
    int sense = -1;
    int assumption;
    @Nullable Premise replaced;

    OpenSplit(ProofTree.Split split) {
      this.split = split;
    }
  }

  private final TreeCertificate certificate;
  private final ExactModel model;
  private final ViprProblem problem;
  private final ViprWriter out;
  private final String goal;
  private final List<Rounding> roundings = new ArrayList<>();

  /** Two for each column, and two for each row: see {@link #end}. */
  private final @Nullable Premise[] bounds;

  private final @Nullable Premise[] sides;

  /** The position of 0 ≥ 0. With it in a sum, even equalities give a side that can be rounded. */
  private final int trivial;

  private @Nullable String goalInSteps;
  private int next;

  TreeDerivation(TreeCertificate certificate, ViprProblem problem, ViprWriter out) {
    this.certificate = certificate;
    this.model = certificate.exact();
    this.problem = problem;
    this.out = out;
    this.goal =
        certificate
            .bound()
            .map(
                bound ->
                    ViprWriter.relation(sign(), ViprWriter.objective(certificate, bound)) + "OBJ")
            .orElse("G 1 0");
    this.bounds = new Premise[2 * model.columnCount()];
    this.sides = new Premise[2 * model.rowCount()];
    this.trivial = problem.constraints.size();
    this.next = trivial;
  }

  void write() throws IOException {
    for (int j = 0; j < model.columnCount(); j++) {
      premises(bounds, j, problem.bounds, model.bounds(j), model.isInteger(j) ? ONE : ZERO);
    }
    for (int i = 0; i < model.rowCount(); i++) {
      premises(sides, i, problem.sides, model.sides(i), model.rowStep(i));
    }
    out.startDerivations(1 + roundings.size() + countDerivations());
    derive("G 0 0", "lin 0");
    for (Rounding rounding : roundings) {
      derive(rounding.constraint(), rounding.reason());
    }
    deriveTree();
  }

  private void premises(
      @Nullable Premise[] premises,
      int at,
      ViprProblem.Sides stated,
      Interval ends,
      BigDecimal step) {
    premises[end(at, 1)] = premise(stated.lower[at], 1, ends.lower(), step);
    premises[end(at, -1)] = premise(stated.upper[at], -1, ends.upper(), step);
  }

  /** Returns the stated constraint, or the one that follows by rounding if the tree needs that. */
  private @Nullable Premise premise(
      int position, int sense, @Nullable BigDecimal side, BigDecimal step) {
    if (side == null) {
      return null;
    }
    Constraint stated = problem.constraints.get(position);
    if (sense * Rational.of(side).compareTo(stated.side()) <= 0) {
      return new Premise(position, ONE, side);
    }
    Rational factor = Rational.of(ONE, step);
    var terms = new LinkedHashMap<Integer, Rational>();
    stated.terms().forEach((j, a) -> terms.put(j, a.times(factor.p()).dividedBy(factor.q())));
    roundings.add(
        new Rounding(
            ViprWriter.text(new Constraint(terms, sense, Rational.of(side, step))),
            "rnd 2 " + position + " " + factor + " " + trivial + " " + sense));
    return new Premise(trivial + roundings.size(), step, side);
  }

  private long countDerivations() {
    long count = 0;
    var pending = new ArrayDeque<>(List.of(certificate.tree()));
    while (!pending.isEmpty()) {
      ProofTree node = pending.pop();
      if (node instanceof ProofTree.Split split) {
        pending.push(split.below());
        pending.push(split.above());
        count += 3;
      } else {
        count += node instanceof ProofTree.Leaf leaf && isRounded(leaf) ? 2 : 1;
      }
    }
    return count;
  }

  /** Goes depth first, with a stack of its own, since a tree may be too deep for recursion. */
  private void deriveTree() throws IOException {
    Deque<OpenSplit> open = new ArrayDeque<>();
    ProofTree node = certificate.tree();
    while (true) {
      while (node instanceof ProofTree.Split split) {
        open.push(new OpenSplit(split));
        assume(open.element());
        node = split.below();
      }
      if (node instanceof ProofTree.Crossed crossed) {
        deriveCrossed(crossed.column());
      } else {
        deriveLeaf((ProofTree.Leaf) node);
      }
      while (!open.isEmpty() && finishCase(open.element())) {
        derive(goal, open.pop().reason.toString());
      }
      if (open.isEmpty()) {
        return;
      }
      assume(open.element());
      node = open.element().split.above();
    }
  }

  private void assume(OpenSplit open) throws IOException {
    int column = open.split.column();
    BigDecimal side = open.sense < 0 ? open.split.floor() : open.split.floor().add(ONE);
    open.assumption = next;
    derive(ViprWriter.relation(open.sense, Rational.of(side)) + "1 " + column + " 1", "asm");
    Premise before = bounds[end(column, open.sense)];
    open.replaced = before;
    if (before == null || open.sense * side.compareTo(before.side()) > 0) {
      bounds[end(column, open.sense)] = new Premise(open.assumption, ONE, side);
    }
  }

  /** Takes the last derivation as that of a split's present case, and says if both are done. */
  private boolean finishCase(OpenSplit open) {
    bounds[end(open.split.column(), open.sense)] = open.replaced;
    open.reason.append(' ').append(next - 1).append(' ').append(open.assumption);
    open.sense = -open.sense;
    return open.sense < 0;
  }

  private void deriveCrossed(int column) throws IOException {
    var sum = new TreeMap<Integer, BigDecimal>();
    add(sum, bounds, column, ONE);
    add(sum, bounds, column, ONE.negate());
    derive(goal, "lin " + vector(sum, ONE));
  }

  private void deriveLeaf(ProofTree.Leaf leaf) throws IOException {
    var sum = new TreeMap<Integer, BigDecimal>();
    var reduced = new BigDecimal[model.columnCount()];
    Arrays.setAll(reduced, j -> model.cost(j).multiply(leaf.weight()));
    for (ProofTree.Multiplier y : leaf.multipliers()) {
      add(sum, sides, y.row(), y.value());
      model.subtractRow(y.row(), y.value(), reduced);
    }
    for (int j = 0; j < reduced.length; j++) {
      add(sum, bounds, j, reduced[j]);
    }
    if (leaf.weight().signum() == 0) {
      derive(goal, "lin " + vector(sum, ONE));
    } else if (isRounded(leaf)) {
      BigDecimal step = model.objectiveStep();
      int rounded = next++;
      sum.put(trivial, ONE);
      out.derivation(
          rounded, goalInSteps(), "rnd " + vector(sum, leaf.weight().multiply(step)), next);
      deriveBound(new TreeMap<>(Map.of(rounded, step)), ONE);
    } else {
      deriveBound(sum, leaf.weight());
    }
  }

  /** Derives the goal from a sum that bounds a multiple of the cost, less its constant. */
  private void deriveBound(Map<Integer, BigDecimal> sum, BigDecimal weight) throws IOException {
    BigDecimal constant = model.constant();
    if (constant.signum() != 0) {
      int[] ends = constant.signum() > 0 ? problem.bounds.lower : problem.bounds.upper;
      sum.put(ends[model.columnCount()], constant.multiply(weight));
    }
    sum.replaceAll((position, factor) -> sign() > 0 ? factor : factor.negate());
    derive(goal, "lin " + vector(sum, weight));
  }

  private boolean isRounded(ProofTree.Leaf leaf) {
    return leaf.weight().signum() > 0 && model.objectiveStep().signum() > 0;
  }

  /** Returns the bound on the cost, counted in the objective's steps. */
  private String goalInSteps() {
    if (goalInSteps == null) {
      BigDecimal step = model.objectiveStep();
      var terms = new LinkedHashMap<Integer, Rational>();
      for (int j = 0; j < model.columnCount(); j++) {
        if (model.cost(j).signum() != 0) {
          terms.put(j, Rational.of(model.cost(j), step));
        }
      }
      Fraction bound = certificate.bound().orElseThrow();
      Rational side = Rational.of(bound.numerator(), bound.denominator().multiply(step));
      goalInSteps = ViprWriter.text(new Constraint(terms, 1, side));
    }
    return goalInSteps;
  }

  /** Adds a multiple of a row or column, at its lower end if that is positive, else its upper. */
  private static void add(
      Map<Integer, BigDecimal> sum, @Nullable Premise[] premises, int at, BigDecimal factor) {
    if (factor.signum() != 0) {
      Premise premise = Objects.requireNonNull(premises[end(at, factor.signum())]);
      sum.merge(premise.position(), factor.multiply(premise.scale()), BigDecimal::add);
    }
  }

  private static int end(int at, int sense) {
    return 2 * at + (sense > 0 ? 0 : 1);
  }

  private static String vector(Map<Integer, BigDecimal> sum, BigDecimal divisor) {
    var factors = new LinkedHashMap<Integer, Rational>();
    sum.forEach(
        (position, factor) -> {
          if (factor.signum() != 0) {
            factors.put(position, Rational.of(factor, divisor));
          }
        });
    return ViprWriter.vector(factors);
  }

  private void derive(String constraint, String reason) throws IOException {
    out.derivation(next++, constraint, reason, UNKNOWN_USE);
  }

  private int sign() {
    return problem.model.sense().sign();
  }
}
