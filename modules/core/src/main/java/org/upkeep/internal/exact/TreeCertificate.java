package org.upkeep.internal.exact;

import java.util.Optional;
import org.upkeep.linear.Certificate;
import org.upkeep.linear.LinearModel;

/**
 * A verified proof, kept whole.
 *
 * @param best the optimal point; empty if the model is infeasible
 * @param bound the least cost that any leaf allows, after rounding up to the objective's step, and
 *     no more than the best point's; minimised, and less the constant; empty if infeasible
 */
public record TreeCertificate(
    ExactModel exact, Optional<ExactPoint> best, Optional<Fraction> bound, ProofTree tree)
    implements Certificate {
  @Override
  public LinearModel model() {
    return exact.source();
  }
}
