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

  @Override
  default List<String> check(Answer.Found<X> answer, Options options) {
    return List.of();
  }
}
