package org.upkeep.internal.check;

import static org.upkeep.support.Numbers.exact;

import java.util.Optional;
import org.upkeep.linear.Construct;
import org.upkeep.linear.Construct.Indicator;
import org.upkeep.linear.Construct.SemiContinuous;
import org.upkeep.linear.Construct.Sos;
import org.upkeep.linear.Construct.Term;
import org.upkeep.linear.Point;

/** Checks a point against a construct as it is defined, whatever it was rewritten as. */
public final class ConstructCheck {
  private ConstructCheck() {}

  /** Returns how a point breaks a construct, by more than a relative tolerance, if it does. */
  static Optional<String> fault(Construct construct, Point point, double tolerance) {
    if (construct instanceof Sos set) {
      int first = window(set, point);
      for (int k = 0; k < set.members().size(); k++) {
        int column = set.members().get(k).column();
        if ((k < first || k >= first + set.type()) && Math.abs(point.value(column)) > tolerance) {
          String allowed = set.type() == 1 ? "only one member" : "only two neighbours";
          return Optional.of(
              "the set %s allows %s to be nonzero, but %s is %s too"
                  .formatted(
                      set.name(),
                      allowed,
                      point.model().describeColumn(column),
                      exact(point.value(column))));
        }
      }
      return Optional.empty();
    }
    if (construct instanceof SemiContinuous semi) {
      double x = point.value(semi.column());
      boolean holds =
          Math.abs(x) <= tolerance || miss(semi, x) <= tolerance * Math.max(1, Math.abs(x));
      return holds
          ? Optional.empty()
          : Optional.of(
              "%s is %s, neither 0 nor from %s to %s"
                  .formatted(
                      point.model().describeColumn(semi.column()),
                      exact(x),
                      exact(semi.lower()),
                      exact(semi.upper())));
    }
    return fault((Indicator) construct, point, tolerance);
  }

  private static Optional<String> fault(Indicator row, Point point, double tolerance) {
    if (point.value(row.binary()) != (row.when() ? 1 : 0)) {
      return Optional.empty();
    }
    var scale = new RowScale();
    double activity = 0;
    for (Term term : row.terms()) {
      activity += term.value() * point.value(term.column());
      scale.add(point, term.column(), term.value());
    }
    String what =
        "row %s, which applies since %s is %d,"
            .formatted(row.name(), point.model().describeColumn(row.binary()), row.when() ? 1 : 0);
    return Math.max(row.lower() - activity, activity - row.upper()) > scale.tolerance(tolerance)
        ? Optional.of(LinearCheck.outside(what, activity, row.lower(), row.upper()))
        : Optional.empty();
  }

  /** Returns the first of the neighbouring members that hold the most of a set's values. */
  public static int window(Sos set, Point point) {
    int best = 0;
    double most = -1;
    for (int first = 0; first + set.type() <= set.members().size(); first++) {
      double held = 0;
      for (Term member : set.members().subList(first, first + set.type())) {
        held += Math.abs(point.value(member.column()));
      }
      best = held > most ? first : best;
      most = Math.max(most, held);
    }
    return best;
  }

  /** Returns whether a variable is nearer to its range than to 0. */
  public static boolean isOn(SemiContinuous semi, Point point) {
    double x = point.value(semi.column());
    return miss(semi, x) < Math.abs(x);
  }

  private static double miss(SemiContinuous semi, double x) {
    return Math.max(0, Math.max(semi.lower() - x, x - semi.upper()));
  }
}
