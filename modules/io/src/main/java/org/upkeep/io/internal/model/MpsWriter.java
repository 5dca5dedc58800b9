package org.upkeep.io.internal.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upkeep.Sense;
import org.upkeep.linear.Construct;
import org.upkeep.linear.LinearModel;

/** Writes free MPS, in time linear in the model's size. */
public final class MpsWriter {
  /** For where a value cannot be left out. Every reader takes it as infinite. */
  private static final double NO_BOUND = 1e30;

  private final Export export;
  private final LinearModel model;
  private final Output out;
  private final boolean negated;

  /** Each row's type: N, L, G or E. */
  private final char[] types;

  /**
   * The ranges that no RANGES entry gives exactly, or that have an indicator. Each is written as
   * two rows.
   */
  private final BitSet split = new BitSet();

  /** The columns that switch an indicator. SCIP wants them declared as binary. */
  private final BitSet switches = new BitSet();

  private final Map<Integer, String> upperSides = new HashMap<>();

  private MpsWriter(Export export, boolean portable, OutputStream stream) {
    this.export = export;
    this.model = export.model;
    this.out = new Output(stream);
    this.negated = portable && model.sense() == Sense.MAXIMIZE;
    this.types = new char[model.rowCount()];
    for (int i = 0; i < types.length; i++) {
      types[i] = export.isRange(i) ? rangeType(i) : type(export.rowLower(i), export.rowUpper(i));
      Construct.Indicator indicator = export.indicator(i);
      if (indicator != null) {
        switches.set(indicator.binary());
        types[i] = types[i] == 'N' ? 'G' : types[i];
      }
    }
  }

  /**
   * Writes the model.
   *
   * @param portable whether to negate a maximised objective, in place of writing OBJSENSE
   */
  public static void write(Export export, boolean portable, OutputStream stream)
      throws IOException {
    var writer = new MpsWriter(export, portable, stream);
    writer.heading();
    writer.rows();
    writer.columns();
    writer.sides();
    writer.bounds();
    writer.sets();
    writer.indicators();
    writer.out.line("ENDATA");
    writer.out.flush();
  }

  private static char type(double lower, double upper) {
    if (lower == upper) {
      return 'E';
    }
    return Double.isFinite(lower) ? 'G' : Double.isFinite(upper) ? 'L' : 'N';
  }

  /** A reader adds the width to one side to get the other, and that sum is rounded. */
  private char rangeType(int row) {
    double lower = export.rowLower(row);
    double upper = export.rowUpper(row);
    double width = upper - lower;
    boolean fits = width > 0 && width < NumberReader.INFINITE && export.indicator(row) == null;
    if (fits && lower + width == upper) {
      return 'G';
    }
    if (fits && upper - width == lower) {
      return 'L';
    }
    split.set(row);
    upperSides.put(row, Auxiliaries.upperSide(upperSides.size() + 1));
    return 'G';
  }

  private void heading() throws IOException {
    if (negated) {
      out.line("* The model maximises. Its objective is negated here, so negate the optimum.");
      export.note("the objective is negated and minimised, so negate the optimum that you get");
    }
    out.line("NAME " + export.name + " FREE");
    if (model.sense() == Sense.MAXIMIZE && !negated) {
      out.line("OBJSENSE");
      out.line(" MAX");
      export.note("glpsol rejects OBJSENSE MAX and cbc ignores it; --portable suits them both");
    }
  }

  private void rows() throws IOException {
    out.line("ROWS");
    out.line(" N " + export.objectiveName);
    for (int i = 0; i < types.length; i++) {
      export.rows.write(i, out.space().text(String.valueOf(types[i])).space());
      out.endLine();
      if (split.get(i)) {
        out.line(" L " + upperSides.get(i));
      }
    }
  }

  private void columns() throws IOException {
    out.line("COLUMNS");
    SparseMatrix matrix = SparseMatrix.columnsOf(model);
    boolean marked = false;
    for (int j = 0; j < model.columnCount(); j++) {
      if (model.isInteger(j) != marked) {
        marked = !marked;
        marker(marked);
      }
      column(j, matrix);
    }
    if (marked) {
      marker(false);
    }
    if (export.hasConstantColumn()) {
      cost(out.space().text(Auxiliaries.CONSTANT), model.constant());
    }
  }

  private void marker(boolean opens) throws IOException {
    out.line(opens ? " MARKER 'MARKER' 'INTORG'" : " MARKER 'MARKER' 'INTEND'");
  }

  private void column(int column, SparseMatrix matrix) throws IOException {
    if (model.cost(column) != 0 || matrix.start[column] == matrix.start[column + 1]) {
      export.columns.write(column, out.space());
      cost(out, model.cost(column));
    }
    for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
      export.rows.prefetch(entry -> matrix.index[entry], k, model.nonzeroCount());
      int row = matrix.index[k];
      export.columns.write(column, out.space());
      export.rows.write(row, out.space());
      out.space().number(matrix.value[k]);
      if (split.get(row)) {
        out.space().text(upperSide(row)).space().number(matrix.value[k]);
      }
      out.endLine();
    }
  }

  private void cost(Output line, double cost) throws IOException {
    line.space().text(export.objectiveName).space().number(negated ? -cost : cost).endLine();
  }

  private void sides() throws IOException {
    out.line("RHS");
    for (int i = 0; i < types.length; i++) {
      double side = types[i] == 'L' ? export.rowUpper(i) : export.rowLower(i);
      if (types[i] != 'N' && side != 0) {
        rowValue(" RHS ", i, Math.max(side, -NO_BOUND));
      }
      if (split.get(i)) {
        out.text(" RHS ").text(upperSide(i)).space().number(export.rowUpper(i)).endLine();
      }
    }
    int[] ranges =
        IntStream.range(0, types.length).filter(i -> export.isRange(i) && !split.get(i)).toArray();
    if (ranges.length > 0) {
      out.line("RANGES");
    }
    for (int row : ranges) {
      rowValue(" RNG ", row, export.rowUpper(row) - export.rowLower(row));
    }
  }

  private String upperSide(int row) {
    return Objects.requireNonNull(upperSides.get(row));
  }

  private void rowValue(String set, int row, double value) throws IOException {
    export.rows.write(row, out.text(set));
    out.space().number(value).endLine();
  }

  private void bounds() throws IOException {
    out.line("BOUNDS");
    for (int j = 0; j < model.columnCount(); j++) {
      double lower = export.lower(j);
      double upper = export.upper(j);
      if (switches.get(j) && !export.isSemi(j) && lower == 0 && upper == 1) {
        bound(" BV BND ", j, Double.NaN);
      } else if (export.isSemi(j)) {
        bound(Double.isFinite(lower) ? " LO BND " : " MI BND ", j, lower);
        bound(" SC BND ", j, Math.min(upper, NO_BOUND));
      } else if (lower == upper) {
        bound(" FX BND ", j, lower);
      } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
        bound(" FR BND ", j, lower);
      } else {
        if (lower != 0 || upper < 0 || model.isInteger(j)) {
          bound(Double.isFinite(lower) ? " LO BND " : " MI BND ", j, lower);
        }
        if (Double.isFinite(upper) || model.isInteger(j)) {
          bound(Double.isFinite(upper) ? " UP BND " : " PL BND ", j, upper);
        }
      }
    }
    if (export.hasConstantColumn()) {
      out.line(" FX BND " + Auxiliaries.CONSTANT + " 1");
    }
  }

  private void sets() throws IOException {
    if (!export.sets.isEmpty()) {
      out.line("SOS");
    }
    for (Construct.Sos set : export.sets) {
      out.line(" S" + set.type() + " " + export.rows.another(set.name()));
      for (Construct.Term member : set.members()) {
        export.columns.write(member.column(), out.text("    "));
        out.space().number(member.value()).endLine();
      }
    }
  }

  private void indicators() throws IOException {
    if (!switches.isEmpty()) {
      out.line("INDICATORS");
    }
    for (int i = 0; i < types.length; i++) {
      Construct.Indicator indicator = export.indicator(i);
      if (indicator != null) {
        String condition =
            " " + export.columns.get(indicator.binary()) + (indicator.when() ? " 1" : " 0");
        out.line(" IF " + export.rows.get(i) + condition);
        if (split.get(i)) {
          out.line(" IF " + upperSide(i) + condition);
        }
      }
    }
  }

  private void bound(String typeAndSet, int column, double value) throws IOException {
    export.columns.write(column, out.text(typeAndSet));
    if (Double.isFinite(value)) {
      out.space().number(value);
    }
    out.endLine();
  }
}
