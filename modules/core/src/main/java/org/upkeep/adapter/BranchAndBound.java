package org.upkeep.adapter;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.upkeep.linear.LinearModel;

/**
 * Best-first branch and bound with dives, and reliability branching (Achterberg, Koch and Martin,
 * 2005). It chooses which node to solve and where to split it. What a node is, and when one may be
 * closed, is the {@link Tree}'s business. A MILP may need exponentially many nodes.
 *
 * @param <N> a node
 */
public final class BranchAndBound<N> {
  /** A column's pseudo-costs are trusted once they rest on this many rises. */
  private static final int RELIABLE = 4;

  /** Probing stops after this many columns in a row that are no better than the best. */
  private static final int LOOKAHEAD = 6;

  /**
   * The nodes of a minimisation, and their relaxations.
   *
   * @param <N> a node
   */
  public interface Tree<N> {
    /**
     * Solves a node's relaxation, and returns nothing if the node needs no more search.
     *
     * @param bound the cost of its parent's relaxation
     * @param depth the number of splits that lead to it
     */
    Optional<Relaxed> relax(N node, double bound, int depth);

    /** Splits the node that was just relaxed, into the one below and the one above. */
    List<N> split(N node, Branch branch);

    /**
     * Returns the rise in cost on one side of a split of the node just relaxed, if that is cheap.
     */
    default OptionalDouble probe(Branch branch, boolean up) {
      return OptionalDouble.empty();
    }

    /** Hears the least bound of an open node, before each dive. */
    default void bounded(double bound) {}
  }

  /**
   * An integer column whose value is not whole.
   *
   * @param column the column
   * @param floor the whole number below its value
   * @param fraction the rest of its value, from 0 to 1
   */
  public record Branch(int column, long floor, double fraction) {}

  /**
   * A relaxation that leaves its node open.
   *
   * @param cost its optimum
   * @param branches where the node can be split; at least one
   */
  public record Relaxed(double cost, List<Branch> branches) {}

  private record Open<N>(N node, @Nullable Branch branch, boolean up, double bound, int depth) {}

  private final Tree<N> tree;
  private final int longestDive;
  private final PseudoCosts pseudoCosts;
  private final PriorityQueue<Open<N>> open =
      new PriorityQueue<>(
          Comparator.<Open<N>>comparingDouble(Open::bound).thenComparingInt(Open::depth));

  private BranchAndBound(LinearModel model, Tree<N> tree) {
    this.tree = tree;
    this.longestDive = 2 * model.integerCount();
    this.pseudoCosts = new PseudoCosts(model.columnCount());
  }

  /** Searches until told to stop, and returns the least bound of an open node: infinity if none. */
  public static <N> double search(LinearModel model, Tree<N> tree, N root, BooleanSupplier stop) {
    var search = new BranchAndBound<>(model, tree);
    search.open.add(new Open<>(root, null, false, Double.NEGATIVE_INFINITY, 0));
    while (!search.open.isEmpty() && !stop.getAsBoolean()) {
      tree.bounded(search.open.element().bound());
      search.dive(search.open.remove(), stop);
    }
    return search.open.isEmpty() ? Double.POSITIVE_INFINITY : search.open.element().bound();
  }

  /** A dive is cut short, since among unbounded integers it could go on for ever. */
  private void dive(Open<N> start, BooleanSupplier stop) {
    Open<N> next = start;
    while (next != null && next.depth() - start.depth() <= longestDive && !stop.getAsBoolean()) {
      next = explore(next);
    }
    if (next != null) {
      open.add(next);
    }
  }

  /** Closes a node, or queues one child and returns the other. */
  private @Nullable Open<N> explore(Open<N> at) {
    Relaxed relaxed = tree.relax(at.node(), at.bound(), at.depth()).orElse(null);
    if (relaxed == null) {
      return null;
    }
    if (at.branch() != null) {
      observe(at.branch(), at.up(), relaxed.cost() - at.bound());
    }
    Branch branch = mostPromising(relaxed.branches());
    List<N> halves = tree.split(at.node(), branch);
    var below = new Open<>(halves.get(0), branch, false, relaxed.cost(), at.depth() + 1);
    var above = new Open<>(halves.get(1), branch, true, relaxed.cost(), at.depth() + 1);
    boolean up = branch.fraction() > 0.5;
    open.add(up ? below : above);
    return up ? above : below;
  }

  private Branch mostPromising(List<Branch> branches) {
    List<Branch> ranked =
        branches.stream().sorted(Comparator.comparingDouble(each -> -expected(each))).toList();
    Branch chosen = ranked.get(0);
    double best = -1;
    for (int k = 0, idle = 0; ranked.size() > 1 && k < ranked.size() && idle < LOOKAHEAD; k++) {
      Branch branch = ranked.get(k);
      double score =
          pseudoCosts.count(branch.column()) < RELIABLE ? probed(branch) : expected(branch);
      idle = score > best ? 0 : idle + 1;
      chosen = score > best ? branch : chosen;
      best = Math.max(best, score);
    }
    return chosen;
  }

  private double expected(Branch branch) {
    return pseudoCosts.score(branch.column(), branch.fraction());
  }

  private double probed(Branch branch) {
    OptionalDouble down = tree.probe(branch, false);
    if (down.isEmpty()) {
      return expected(branch);
    }
    double up = tree.probe(branch, true).orElse(0);
    observe(branch, false, down.getAsDouble());
    observe(branch, true, up);
    return PseudoCosts.product(down.getAsDouble(), up);
  }

  private void observe(Branch branch, boolean up, double rise) {
    if (Double.isFinite(rise)) {
      pseudoCosts.observe(branch.column(), branch.fraction(), up, rise);
    }
  }
}
