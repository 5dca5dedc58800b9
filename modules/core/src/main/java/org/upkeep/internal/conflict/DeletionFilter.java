package org.upkeep.internal.conflict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.upkeep.internal.conflict.Oracle.Verdict;

/**
 * Shrinks an infeasible set of conditions until it is irreducible, by dropping blocks of members
 * for as long as the rest stays infeasible. A block that cannot go is halved until the member that
 * must stay is found. Keeping k of n members takes O(k log(n/k)) solves.
 *
 * <p>The set is infeasible after every step, so the filter can stop at any time. Rows are tried
 * before bounds, which keeps integer variables bounded until few of them are left.
 */
final class DeletionFilter {
  private final Conditions conditions;
  private final Oracle oracle;
  private BitSet kept;

  /** The members that are known to be needed, or on which the solvers gave no verdict. */
  private final BitSet settled = new BitSet();

  private final BitSet undecided = new BitSet();

  /** Takes a model that is known to be infeasible. */
  DeletionFilter(Conditions conditions, Oracle oracle) {
    this.conditions = conditions;
    this.oracle = oracle;
    this.kept = conditions.pruned(conditions.all());
  }

  void run() {
    Optional<BitSet> guess = new ElasticProgram(conditions).guess(oracle);
    boolean guessed = guess.isPresent() && narrowTo(guess.get()) == Verdict.INFEASIBLE;
    if (conditions.model().constructs().isEmpty()) {
      settled.or(UniqueCertificate.needed(conditions, kept));
    }
    int rows = conditions.model().rowCount();
    filter(0, rows, guessed);
    filter(conditions.construct(0), Integer.MAX_VALUE, guessed);
    filter(rows, conditions.construct(0), guessed);
  }

  /** Returns the smallest infeasible set found. */
  BitSet conflict() {
    return kept;
  }

  /** Returns how many members were never tried, for lack of time. */
  int untried() {
    return open(0, Integer.MAX_VALUE).length;
  }

  /** Returns how many members are kept only because no solver could say whether they may go. */
  int undecided() {
    return (int) undecided.stream().filter(kept::get).count();
  }

  /** Settles the members in a range. Each block is as long as the last gap between needed ones. */
  private void filter(int from, int to, boolean mostAreNeeded) {
    int[] open = open(from, to);
    int block = mostAreNeeded ? 1 : (open.length + 1) / 2;
    int gap = 0;
    while (open.length > 0 && !oracle.outOfTime()) {
      int length = Math.min(block, open.length);
      int dropped = dropUpToNeeded(Arrays.copyOf(open, length));
      gap += dropped;
      block = Math.max(1, gap);
      gap = dropped == length ? gap : 0;
      open = open(from, to);
    }
  }

  /** Drops members up to the first that must stay, which it settles. Returns how many went. */
  private int dropUpToNeeded(int[] block) {
    Verdict whole = drop(block, 0, block.length);
    if (whole == Verdict.INFEASIBLE) {
      return block.length;
    }
    // All before low are gone, and the verdict on dropping the rest up to high is the latest.
    int low = 0;
    int high = block.length;
    Verdict latest = whole;
    while (high - low > 1 && !oracle.outOfTime()) {
      int middle = (low + high) >>> 1;
      Verdict verdict = drop(block, low, middle);
      if (verdict == Verdict.INFEASIBLE) {
        low = middle;
      } else {
        high = middle;
        latest = verdict;
      }
    }
    if (high - low == 1 && (latest == Verdict.FEASIBLE || !oracle.outOfTime())) {
      settled.set(block[low]);
      undecided.set(block[low], latest == Verdict.UNDECIDED);
    }
    return low;
  }

  private Verdict drop(int[] block, int from, int to) {
    var rest = (BitSet) kept.clone();
    Arrays.stream(block, from, to).forEach(rest::clear);
    return narrowTo(rest);
  }

  private Verdict narrowTo(BitSet smaller) {
    Verdict verdict = oracle.judge(conditions.subsystem(smaller));
    if (verdict == Verdict.INFEASIBLE) {
      kept = conditions.pruned(smaller);
    }
    return verdict;
  }

  private int[] open(int from, int to) {
    return kept.stream().filter(each -> each >= from && each < to && !settled.get(each)).toArray();
  }
}
