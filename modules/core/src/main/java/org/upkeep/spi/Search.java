package org.upkeep.spi;

import java.util.List;
import org.upkeep.Options;

/**
 * A form that carries its own search, which the solver {@code search} runs: a nonlinear model, or
 * the parameters of a simple rule. Its documentation states the method, since "optimal" here means
 * that the method converged.
 *
 * @param <X> the raw answer
 */
@FunctionalInterface
public interface Search<X> extends Form<X> {
  /** Runs the search, within the options' time limit. */
  Answer<X> search(Options options);

  /**
   * Refuses an optimum from a search that was cut short, which cannot have converged. A search that
   * claims optima should add a test by other means, such as that no point of a grid is better; and
   * its proof stays at {@link org.upkeep.Proof#SOLVER} unless it has an {@link #independentBound}.
   */
  @Override
  default List<String> check(Answer.Found<X> answer, Options options) {
    return answer.stoppedBy().filter(limit -> answer.proved()).stream()
        .map(
            limit ->
                "it claims an optimum, but was stopped by the "
                    + limit.toString().replace('-', ' '))
        .toList();
  }
}
