package org.upkeep.lifetime.internal;

import java.util.List;

/** The top of one family's likelihood. */
interface Estimate {
  /** Returns the family's own parameters there. */
  List<Double> parameters();

  /** Returns their standard errors, with 0 for one that is fixed. */
  List<Double> standardErrors();

  double logLikelihood();

  /** Returns the distributions whose log-likelihood is at most this far below the top. */
  Region within(double drop);
}
