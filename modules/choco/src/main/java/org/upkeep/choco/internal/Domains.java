package org.upkeep.choco.internal;

import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** The arithmetic of one term, {@code a * x}, over a variable's domain. */
final class Domains {
  private Domains() {}

  static double leastTerm(IntVar x, double a) {
    return a * (a > 0 ? x.getLB() : x.getUB());
  }

  /** Keeps the term within {@code room} of its least value, and returns whether a bound moved. */
  static boolean limit(IntVar x, double a, double room, ICause cause)
      throws ContradictionException {
    double steps = Math.floor(room / Math.abs(a));
    if (!(steps < x.getUB() - x.getLB())) {
      return false;
    }
    return a > 0
        ? x.updateUpperBound(x.getLB() + (int) steps, cause)
        : x.updateLowerBound(x.getUB() - (int) steps, cause);
  }
}
