package org.upkeep.dp;

import org.upkeep.Options;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;

/**
 * A form that carries its own exact recursion, which the solver {@code dp} runs. A recursion is
 * fast through the structure of its problem, so a model may bring its own.
 *
 * @param <X> the raw answer, such as a policy or a path
 */
public interface DynamicProgram<X> extends Form<X> {
  /**
   * Runs the recursion until its bounds are within the gap. At the time limit it returns the best
   * answer that it has, with a true bound.
   */
  Answer<X> optimize(Options options);
}
