package org.upkeep.lifetime.internal;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre quadrature on finite intervals. The ends are never evaluated. */
public final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);

  private Quadrature() {}

  /** Applies one 12-point rule, for an interval on which the function is known to be gentle. */
  public static double panel(DoubleUnaryOperator function, double from, double to) {
    double half = (to - from) / 2;
    return half == 0
        ? 0
        : half * RULE.integrate(x -> function.applyAsDouble(from + half * (1 + x)));
  }
}
