package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.upkeep.Sense;
import org.upkeep.TooLargeException;
import org.upkeep.linear.Construct;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/** A model as a file gives it, piece by piece and in any order. */
final class Draft {
  /** What a matrix entry, and a row or column, cost at the peak of reading and building. */
  private static final double ENTRY_BYTES = 64;

  private static final double NAME_BYTES = 160;
  private static final int MOST = 1 << 29;

  final NameTable columns = new NameTable();
  final NameTable rows = new NameTable();
  final BitSet integer = new BitSet();
  final BitSet lowerGiven = new BitSet();
  final BitSet upperGiven = new BitSet();

  /** Rows that have a name and are no part of the matrix, as the objective of an MPS file. */
  final BitSet omittedRows = new BitSet();

  final DraftConstructs constructs;

  String name = "";
  Sense sense = Sense.MINIMIZE;
  double constant;
  double[] cost = new double[16];
  double[] lower = new double[16];
  double[] upper = new double[16];
  double[] rowLower = new double[16];
  double[] rowUpper = new double[16];

  /** The line that declared each column or, once it has one, gave its upper bound. */
  long[] line = new long[16];

  private final Lines lines;
  private final Warnings warnings;
  private int[] entryRow = new int[64];
  private int[] entryColumn = new int[64];
  private double[] entryValue = new double[64];
  private int entries;

  Draft(Lines lines, Warnings warnings) {
    this.lines = lines;
    this.warnings = warnings;
    this.constructs = new DraftConstructs(lines, this);
  }

  /** Makes a column of the name last added to {@link #columns}: continuous, from 0 up. */
  void openColumn(int column) {
    if (column == cost.length) {
      int room = grown(column);
      cost = Arrays.copyOf(cost, room);
      lower = Arrays.copyOf(lower, room);
      upper = Arrays.copyOf(upper, room);
      line = Arrays.copyOf(line, room);
    }
    upper[column] = Double.POSITIVE_INFINITY;
    line[column] = lines.number();
  }

  /** Makes a free row of the name last added to {@link #rows}. */
  void openRow(int row) {
    if (row == rowLower.length) {
      int room = grown(row);
      rowLower = Arrays.copyOf(rowLower, room);
      rowUpper = Arrays.copyOf(rowUpper, room);
    }
    rowLower[row] = Double.NEGATIVE_INFINITY;
    rowUpper[row] = Double.POSITIVE_INFINITY;
  }

  /** Adds a term. Terms in the same place are summed. */
  void entry(int row, int column, double value) {
    if (entries == entryRow.length) {
      int room = grown(entries);
      entryRow = Arrays.copyOf(entryRow, room);
      entryColumn = Arrays.copyOf(entryColumn, room);
      entryValue = Arrays.copyOf(entryValue, room);
    }
    entryRow[entries] = row;
    entryColumn[entries] = column;
    entryValue[entries++] = value;
  }

  /**
   * Takes back the last term, and returns its column; or ABSENT, unless it is 1 times that in this
   * row.
   */
  int takeBackUnitEntry(int row) {
    boolean unit = entries > 0 && entryRow[entries - 1] == row && entryValue[entries - 1] == 1;
    return unit ? entryColumn[--entries] : NameTable.ABSENT;
  }

  void setLower(int column, double value) {
    if (value == Double.POSITIVE_INFINITY) {
      throw lines.error("the lower bound of " + quoted(column) + " is infinite (1e20 or more)");
    }
    noteRepeat(lowerGiven, column, "lower", lower[column] != value);
    lower[column] = value;
  }

  void setUpper(int column, double value) {
    if (value == Double.NEGATIVE_INFINITY) {
      throw lines.error("the upper bound of " + quoted(column) + " is -infinite (-1e20 or less)");
    }
    noteRepeat(upperGiven, column, "upper", upper[column] != value);
    upper[column] = value;
    line[column] = lines.number();
  }

  /** Returns whether a column has a negative upper bound, and no lower bound of its own. */
  boolean hasLoneNegativeUpper(int column) {
    return upper[column] < 0 && !lowerGiven.get(column);
  }

  String quoted(int column) {
    return quote(columns.get(column));
  }

  /** Builds the model. The draft is spent. */
  LinearModel build() {
    SparseMatrix matrix =
        SparseMatrix.group(rows.size(), entries, entryRow, entryColumn, entryValue);
    entryRow = new int[0];
    entryColumn = new int[0];
    entryValue = new double[0];
    int kept = Auxiliaries.fold(this, matrix);
    List<Construct> semiContinuous = constructs.takeSemiContinuous();
    ModelBuilder model = LinearModel.builder(name);
    var objective = new Sum().add(constant);
    for (int j = 0; j < kept; j++) {
      Variable variable =
          integer.get(j)
              ? model.integer(columns.get(j), lower[j], upper[j])
              : model.real(columns.get(j), lower[j], upper[j]);
      if (cost[j] != 0) {
        objective.add(cost[j], variable);
      }
    }
    model.optimize(sense, objective);
    int[] start = matrix.start;
    for (int i = omittedRows.nextClearBit(0); i < rows.size(); ) {
      if (constructs.isIndicator(i)) {
        model.add(constructs.indicatorOf(i, rowName(i), matrix));
      } else {
        model.require(
            rowName(i),
            rowLower[i],
            rowUpper[i],
            matrix.index,
            matrix.value,
            start[i],
            start[i + 1]);
      }
      i = omittedRows.nextClearBit(i + 1);
    }
    semiContinuous.forEach(model::add);
    constructs.sets().forEach(model::add);
    return model.build();
  }

  /** An unnamed row is called c1, c2 and so on by its position, unless another has that name. */
  private String rowName(int row) {
    String given = rows.get(row);
    if (!given.isEmpty()) {
      return given;
    }
    var made = new StringBuilder("c").append(row + 1);
    while (rows.find(made.toString()) != NameTable.ABSENT) {
      made.append('_');
    }
    return made.toString();
  }

  private void noteRepeat(BitSet given, int column, String side, boolean differs) {
    if (given.get(column) && differs) {
      warnings.add(
          Warnings.Kind.REPEATED_BOUND,
          () -> quoted(column) + " has a second " + side + " bound, which replaces the first");
    }
    given.set(column);
  }

  private int grown(int size) {
    String what = lines.place(lines.number()) + "the model up to this line";
    if (size >= MOST) {
      throw new TooLargeException(what + " passes the limit of " + Numbers.count(MOST, "nonzero"));
    }
    Heap.require(what, ENTRY_BYTES * entries + NAME_BYTES * (columns.size() + rows.size()));
    return Math.min(MOST, size + size / 2);
  }
}
