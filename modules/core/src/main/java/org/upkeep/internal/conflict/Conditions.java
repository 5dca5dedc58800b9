package org.upkeep.internal.conflict;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.Explanation.Kind;
import org.upkeep.Explanation.Member;
import org.upkeep.linear.Construct;
import org.upkeep.linear.Construct.Term;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.support.Numbers;

/**
 * A model's rows and bounds under one numbering, so that a set of them is a {@link BitSet}: first
 * the rows, then each column's lower and upper bound, then the constructs.
 */
record Conditions(LinearModel model) {
  /** A row is cut short at the first term that starts past this many characters. */
  private static final int WIDTH = 36;

  int lower(int column) {
    return model.rowCount() + 2 * column;
  }

  int upper(int column) {
    return lower(column) + 1;
  }

  int construct(int index) {
    return lower(model.columnCount()) + index;
  }

  private List<Construct> constructs(BitSet set) {
    return set.stream()
        .filter(each -> each >= construct(0))
        .mapToObj(each -> model.constructs().get(each - construct(0)))
        .toList();
  }

  IntStream rows(BitSet set) {
    return set.stream().takeWhile(each -> each < model.rowCount());
  }

  /** Returns every row and bound that demands anything. */
  BitSet all() {
    var all = new BitSet();
    for (int i = 0; i < model.rowCount(); i++) {
      if (Double.isFinite(model.rowLower(i)) || Double.isFinite(model.rowUpper(i))) {
        all.set(i);
      }
    }
    for (int j = 0; j < model.columnCount(); j++) {
      if (Double.isFinite(model.lower(j))) {
        all.set(lower(j));
      }
      if (Double.isFinite(model.upper(j))) {
        all.set(upper(j));
      }
    }
    all.set(construct(0), construct(model.constructs().size()));
    return all;
  }

  /** Returns the columns that matter to a set: those in its rows, or with no room of their own. */
  BitSet columns(BitSet set) {
    var columns = new BitSet();
    constructs(set).forEach(each -> each.columns().forEach(columns::set));
    for (int row : rows(set).toArray()) {
      for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
        columns.set(model.column(k));
      }
    }
    for (int j = 0; j < model.columnCount(); j++) {
      double least = model.isInteger(j) ? Math.ceil(model.lower(j)) : model.lower(j);
      if (least > model.upper(j) && set.get(lower(j)) && set.get(upper(j))) {
        columns.set(j);
      }
    }
    return columns;
  }

  /** Returns the set without the bounds of columns that do not matter to it. */
  BitSet pruned(BitSet set) {
    var kept = new BitSet();
    kept.set(0, model.rowCount());
    kept.set(construct(0), construct(model.constructs().size()));
    columns(set).stream().forEach(j -> kept.set(lower(j), upper(j) + 1));
    kept.and(set);
    return kept;
  }

  /** Returns a model of these conditions alone, with no objective. */
  LinearModel subsystem(BitSet set) {
    ModelBuilder part = LinearModel.builder(model.name());
    var variables = new Variable[model.columnCount()];
    for (int j : columns(set).stream().toArray()) {
      double from = set.get(lower(j)) ? model.lower(j) : Double.NEGATIVE_INFINITY;
      double to = set.get(upper(j)) ? model.upper(j) : Double.POSITIVE_INFINITY;
      String name = model.columnName(j);
      variables[j] = model.isInteger(j) ? part.integer(name, from, to) : part.real(name, from, to);
    }
    for (int i : rows(set).toArray()) {
      part.require(
          model.rowName(i), terms(i, variables).between(model.rowLower(i), model.rowUpper(i)));
    }
    for (Construct each : constructs(set)) {
      if (each instanceof Construct.Indicator row) {
        int j = row.binary();
        part.bound(
            variables[j],
            set.get(lower(j)) ? model.lower(j) : 0,
            set.get(upper(j)) ? model.upper(j) : 1);
      }
      part.add(each.renumbered(j -> variables[j].column()));
    }
    return part.build();
  }

  /** Returns a row's terms, over another model's variables. */
  Sum terms(int row, Variable[] variables) {
    var terms = new Sum();
    for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
      terms.add(model.coefficient(k), variables[model.column(k)]);
    }
    return terms;
  }

  int number(Member member) {
    return switch (member.kind()) {
      case ROW -> member.index();
      case LOWER -> lower(member.index());
      case UPPER -> upper(member.index());
      case CONSTRUCT -> construct(member.index());
    };
  }

  Member member(int number) {
    if (number < model.rowCount()) {
      String condition =
          between(
              sum(
                  IntStream.range(model.rowStart(number), model.rowEnd(number))
                      .mapToObj(k -> new Term(model.column(k), model.coefficient(k)))
                      .toList()),
              model.rowLower(number),
              model.rowUpper(number));
      return new Member(
          Kind.ROW, number, model.rowName(number), model.describeRow(number), condition);
    }
    if (number >= construct(0)) {
      Construct construct = model.constructs().get(number - construct(0));
      return new Member(
          Kind.CONSTRUCT,
          number - construct(0),
          construct.name(),
          construct.name(),
          condition(construct));
    }
    int column = (number - model.rowCount()) / 2;
    String name = model.columnName(column);
    boolean isLower = number == lower(column);
    return new Member(
        isLower ? Kind.LOWER : Kind.UPPER,
        column,
        name,
        model.describeColumn(column),
        name + (isLower ? " >= " + side(model.lower(column)) : " <= " + side(model.upper(column))));
  }

  private static String between(String sum, double lower, double upper) {
    if (lower == upper) {
      return sum + " = " + side(lower);
    }
    if (Double.isInfinite(upper)) {
      return sum + " >= " + side(lower);
    }
    return (Double.isFinite(lower) ? side(lower) + " <= " : "") + sum + " <= " + side(upper);
  }

  private String condition(Construct construct) {
    if (construct instanceof Construct.Indicator row) {
      return model.columnName(row.binary())
          + (row.when() ? " = 1 -> " : " = 0 -> ")
          + between(sum(row.terms()), row.lower(), row.upper());
    }
    if (construct instanceof Construct.SemiContinuous semi) {
      return semi.name() + " = 0 or " + between(semi.name(), semi.lower(), semi.upper());
    }
    String members =
        sum(construct.columns().stream().map(j -> new Term(j, 1)).toList()).replace(" + ", ", ");
    return (((Construct.Sos) construct).type() == 1 ? "at most one" : "at most two neighbours")
        + " nonzero of "
        + members;
  }

  private String sum(List<Term> terms) {
    var text = new StringBuilder();
    for (int k = 0; k < terms.size(); k++) {
      if (text.length() > WIDTH && k < terms.size() - 1) {
        return text + " + (" + Numbers.count(terms.size() - k, "more term") + ")";
      }
      double a = terms.get(k).value();
      text.append(k > 0 ? (a < 0 ? " - " : " + ") : (a < 0 ? "-" : ""))
          .append(Math.abs(a) == 1 ? "" : Numbers.brief(Math.abs(a)) + " ")
          .append(model.columnName(terms.get(k).column()));
    }
    return terms.isEmpty() ? "0" : text.toString();
  }

  /** A condition reads as in a model file, so it has no thousands separators. */
  private static String side(double value) {
    return Numbers.rounded(value, 8);
  }
}
