package org.upkeep.linear;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.support.Numbers;

/**
 * A condition of a {@link LinearModel} that is no plain row. A solver that does not handle one gets
 * it rewritten with binaries. The rows and bounds without the constructs are always a relaxation.
 */
public sealed interface Construct {
  /** Returns its name, which need not be unique. */
  String name();

  /** Returns the columns that it speaks of. */
  List<Integer> columns();

  /** Returns the same condition on other columns. */
  Construct renumbered(IntUnaryOperator column);

  /**
   * A column with a number.
   *
   * @param column the column
   * @param value its coefficient in a row, or its weight in a set
   */
  record Term(int column, double value) {}

  /**
   * A special ordered set.
   *
   * @param name its name
   * @param type 1 if at most one member may be nonzero; 2 if two may, when they are neighbours
   * @param members by rising weight
   */
  record Sos(String name, int type, List<Term> members) implements Construct {
    /** Sorts the members, and refuses a set whose order or members are in doubt. */
    public Sos {
      if (type != 1 && type != 2) {
        throw new InvalidInputException("the set " + name + " has type " + type + "; use 1 or 2");
      }
      members = members.stream().sorted(Comparator.comparingDouble(Term::value)).toList();
      if (members.stream().mapToInt(Term::column).distinct().count() < members.size()) {
        throw new InvalidInputException("the set " + name + " lists a variable twice");
      }
      for (int k = 0; k < members.size(); k++) {
        double weight = members.get(k).value();
        if (!Double.isFinite(weight)
            || (type == 2 && k > 0 && weight == members.get(k - 1).value())) {
          throw new InvalidInputException(
              "the set %s has no order at the weight %s; give each member a finite weight of its own"
                  .formatted(name, Numbers.brief(weight)));
        }
      }
    }

    @Override
    public List<Integer> columns() {
      return members.stream().map(Term::column).toList();
    }

    @Override
    public Sos renumbered(IntUnaryOperator column) {
      return new Sos(name, type, Construct.renumbered(members, column));
    }
  }

  /**
   * A row that must hold only while a binary variable has one value.
   *
   * @param name its name
   * @param binary the column that switches it
   * @param when true if it holds while that column is 1, and false if while it is 0
   * @param terms the row, with no repeated column
   * @param lower a number, or minus infinity
   * @param upper a number, or infinity
   */
  record Indicator(
      String name, int binary, boolean when, List<Term> terms, double lower, double upper)
      implements Construct {
    /** Copies the terms, and refuses numbers that make no row. */
    public Indicator {
      terms = terms.stream().filter(term -> term.value() != 0).toList();
      if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)
          || !terms.stream().allMatch(term -> Double.isFinite(term.value()))) {
        throw new InvalidInputException(name + " has a number that is not finite");
      }
      if (terms.stream().mapToInt(Term::column).distinct().count() < terms.size()) {
        throw new InvalidInputException(name + " lists a variable twice");
      }
    }

    @Override
    public List<Integer> columns() {
      return Stream.concat(Stream.of(binary), terms.stream().map(Term::column)).distinct().toList();
    }

    @Override
    public Indicator renumbered(IntUnaryOperator column) {
      return new Indicator(
          name, column.applyAsInt(binary), when, Construct.renumbered(terms, column), lower, upper);
    }
  }

  /**
   * A variable that is either 0 or within a range: semi-integer if its column is integer.
   *
   * @param name the variable's name
   * @param column its column, whose own bounds take in both 0 and the range
   * @param lower a number, or minus infinity
   * @param upper a number, or infinity
   */
  record SemiContinuous(String name, int column, double lower, double upper) implements Construct {
    @Override
    public List<Integer> columns() {
      return List.of(column);
    }

    @Override
    public SemiContinuous renumbered(IntUnaryOperator other) {
      return new SemiContinuous(name, other.applyAsInt(column), lower, upper);
    }
  }

  private static List<Term> renumbered(List<Term> terms, IntUnaryOperator column) {
    return terms.stream()
        .map(term -> new Term(column.applyAsInt(term.column()), term.value()))
        .toList();
  }
}
