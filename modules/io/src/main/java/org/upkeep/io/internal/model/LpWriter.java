package org.upkeep.io.internal.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.upkeep.Sense;
import org.upkeep.linear.Construct;
import org.upkeep.linear.LinearModel;

/** Writes CPLEX's LP format, in time linear in the model's size. */
public final class LpWriter {
  /** A line is broken once it passes this, so none is longer than 255. */
  private static final int WIDTH = 72;

  private final Export export;
  private final LinearModel model;
  private final Output out;
  private int ranges;

  private LpWriter(Export export, OutputStream stream) {
    this.export = export;
    this.model = export.model;
    this.out = new Output(stream);
  }

  public static void write(Export export, OutputStream stream) throws IOException {
    var writer = new LpWriter(export, stream);
    writer.objective();
    writer.rows();
    writer.bounds();
    writer.list("Generals", export.model::isInteger);
    writer.list("Semi-Continuous", export::isSemi);
    writer.sets();
    writer.out.line("End");
    writer.out.flush();
  }

  /** Every column is listed, since a reader numbers the columns as it meets them. */
  private void objective() throws IOException {
    out.line("\\ Problem name: " + export.name);
    out.line(model.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize");
    out.space().text(export.objectiveName).text(":");
    for (int j = 0; j < model.columnCount(); j++) {
      export.columns.write(j, coefficient(model.cost(j), j == 0));
    }
    if (export.hasConstantColumn()) {
      coefficient(model.constant(), model.columnCount() == 0).text(Auxiliaries.CONSTANT);
    }
    out.endLine();
  }

  private void rows() throws IOException {
    out.line("Subject To");
    for (int i = 0; i < model.rowCount(); i++) {
      double lower = export.rowLower(i);
      double upper = export.rowUpper(i);
      export.rows.write(i, out.space());
      if (lower == upper) {
        terms(i).text(" = ").number(lower).endLine();
      } else if (Double.isFinite(lower)) {
        terms(i).text(" >= ").number(lower).endLine();
      } else if (Double.isFinite(upper)) {
        terms(i).text(" <= ").number(upper).endLine();
      } else {
        terms(i).line(" >= -1e30");
      }
      if (export.isRange(i)) {
        out.space().text(Auxiliaries.upperSide(++ranges));
        terms(i).text(" <= ").number(upper).endLine();
      }
    }
    if (model.rowCount() == 0) {
      out.space().text(Auxiliaries.FILLER).text(":");
      emptySum().line(" >= 0");
    }
  }

  private Output terms(int row) throws IOException {
    out.text(":");
    Construct.Indicator indicator = export.indicator(row);
    if (indicator != null) {
      export.columns.write(indicator.binary(), out.space());
      out.text(indicator.when() ? " = 1 ->" : " = 0 ->");
    }
    int first = model.rowStart(row);
    for (int k = first; k < model.rowEnd(row); k++) {
      export.columns.prefetch(model::column, k, model.nonzeroCount());
      export.columns.write(model.column(k), coefficient(model.coefficient(k), k == first));
    }
    return first == model.rowEnd(row) ? emptySum() : out;
  }

  private Output emptySum() throws IOException {
    return coefficient(0, true)
        .text(model.columnCount() == 0 ? Auxiliaries.CONSTANT : export.columns.get(0));
  }

  /** Writes all of a term but its variable. */
  private Output coefficient(double value, boolean first) throws IOException {
    wrap();
    out.text(value < 0 ? " - " : first ? " " : " + ");
    return Math.abs(value) == 1 ? out : out.number(Math.abs(value)).space();
  }

  private void bounds() throws IOException {
    out.line("Bounds");
    for (int j = 0; j < model.columnCount(); j++) {
      double lower = export.lower(j);
      double upper = export.upper(j);
      if (lower == upper) {
        export.columns.write(j, out.space());
        out.text(" = ").number(lower).endLine();
      } else if (lower != 0 || Double.isFinite(upper) || model.isInteger(j)) {
        export.columns.write(j, bound(out.space(), lower).text(" <= "));
        bound(out.text(" <= "), upper).endLine();
      }
    }
    if (export.hasConstantColumn()) {
      out.line(" " + Auxiliaries.CONSTANT + " = 1");
    }
  }

  private static Output bound(Output line, double value) throws IOException {
    return Double.isFinite(value) ? line.number(value) : line.text(value < 0 ? "-inf" : "+inf");
  }

  private void list(String heading, IntPredicate listed) throws IOException {
    if (IntStream.range(0, model.columnCount()).noneMatch(listed)) {
      return;
    }
    out.line(heading);
    for (int j = 0; j < model.columnCount(); j++) {
      if (listed.test(j)) {
        wrap();
        export.columns.write(j, out.space());
      }
    }
    out.endLine();
  }

  private void sets() throws IOException {
    if (!export.sets.isEmpty()) {
      out.line("SOS");
    }
    for (Construct.Sos set : export.sets) {
      out.space().text(export.rows.another(set.name())).text(": S" + set.type() + "::");
      for (Construct.Term member : set.members()) {
        wrap();
        export.columns.write(member.column(), out.space());
        out.text(":").number(member.value());
      }
      out.endLine();
    }
  }

  private void wrap() throws IOException {
    if (out.lineLength() > WIDTH) {
      out.endLine();
      out.space();
    }
  }
}
