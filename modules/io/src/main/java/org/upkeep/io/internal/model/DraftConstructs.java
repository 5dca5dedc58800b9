package org.upkeep.io.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.linear.Construct;
import org.upkeep.linear.Construct.Term;
import org.upkeep.support.Heap;

/** The special ordered sets, indicators and semi-continuous variables of a {@link Draft}. */
final class DraftConstructs {
  private static final double MEMBER_BYTES = 100;
  private static final int MEMBERS_BETWEEN_CHECKS = 1 << 16;

  /** The value of a binary column at which a row must hold. */
  private record Condition(int binary, boolean when) {}

  /** A special ordered set, whose members are still coming. */
  record OpenSet(String name, int type, long line, List<Term> members) {}

  /** The columns that may be 0 as well as within their bounds. */
  final BitSet semi = new BitSet();

  private final Lines lines;
  private final Draft draft;
  private final Map<Integer, Condition> conditions = new HashMap<>();
  private final Map<Integer, Long> conditionLines = new HashMap<>();
  private final List<OpenSet> sets = new ArrayList<>();
  private final BitSet mentioned = new BitSet();
  private long members;

  DraftConstructs(Lines lines, Draft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  /** Makes a row hold only while a column, which must turn out to be binary, has this value. */
  void indicator(int row, int binary, double value) {
    if (value != 0 && value != 1) {
      throw lines.error("an indicator's variable is compared with 0 or 1, and nothing else");
    }
    if (conditions.put(row, new Condition(binary, value == 1)) != null) {
      throw lines.error("this row has an indicator already; repeat the row under another name");
    }
    conditionLines.put(row, lines.number());
    mentioned.set(binary);
  }

  /** Starts a set. One with no name is called s1, s2 and so on by its position. */
  OpenSet openSet(@Nullable String name, int type) {
    count();
    var set =
        new OpenSet(
            name == null ? "s" + (sets.size() + 1) : name, type, lines.number(), new ArrayList<>());
    sets.add(set);
    return set;
  }

  void member(OpenSet set, int column, double weight) {
    count();
    set.members().add(new Term(column, weight));
    mentioned.set(column);
  }

  private void count() {
    if (++members % MEMBERS_BETWEEN_CHECKS == 0) {
      Heap.require(
          lines.place(lines.number()) + "the sets up to this line", MEMBER_BYTES * members);
    }
  }

  boolean mentions(int column) {
    return mentioned.get(column) || semi.get(column);
  }

  boolean isIndicator(int row) {
    return !conditions.isEmpty() && conditions.containsKey(row);
  }

  boolean haveSameCondition(int row, int other) {
    return Objects.equals(conditions.get(row), conditions.get(other));
  }

  /** Returns the semi-continuous variables, and widens their columns' bounds to take in 0. */
  List<Construct> takeSemiContinuous() {
    var all = new ArrayList<Construct>();
    for (int j = semi.nextSetBit(0); j >= 0; j = semi.nextSetBit(j + 1)) {
      boolean onlyZero = draft.lower[j] > draft.upper[j];
      if (!onlyZero) {
        all.add(
            new Construct.SemiContinuous(draft.columns.get(j), j, draft.lower[j], draft.upper[j]));
      }
      draft.lower[j] = onlyZero ? 0 : Math.min(0, draft.lower[j]);
      draft.upper[j] = onlyZero ? 0 : Math.max(0, draft.upper[j]);
    }
    return all;
  }

  /** Returns the indicator that a row of the matrix stands for. */
  Construct indicatorOf(int row, String name, SparseMatrix rows) {
    Condition condition = Objects.requireNonNull(conditions.get(row));
    int binary = condition.binary();
    var sums = new LinkedHashMap<Integer, Double>();
    for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
      sums.merge(rows.index[k], rows.value[k], Double::sum);
    }
    List<Term> terms =
        sums.entrySet().stream().map(sum -> new Term(sum.getKey(), sum.getValue())).toList();
    return at(
        Objects.requireNonNull(conditionLines.get(row)),
        () -> {
          if (!draft.integer.get(binary) || draft.lower[binary] < 0 || draft.upper[binary] > 1) {
            throw new InvalidInputException(
                draft.quoted(binary) + " switches an indicator, so it must be binary");
          }
          return new Construct.Indicator(
              name, binary, condition.when(), terms, draft.rowLower[row], draft.rowUpper[row]);
        });
  }

  List<Construct> sets() {
    return sets.stream()
        .map(set -> at(set.line(), () -> new Construct.Sos(set.name(), set.type(), set.members())))
        .toList();
  }

  private Construct at(long line, Supplier<Construct> construct) {
    try {
      return construct.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(lines.place(line) + e.getMessage());
    }
  }
}
