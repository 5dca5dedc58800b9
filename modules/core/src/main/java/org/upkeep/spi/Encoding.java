package org.upkeep.spi;

import java.util.Optional;
import java.util.function.Function;
import org.upkeep.Options;

/**
 * A built formulation.
 *
 * @param <X> the form's raw answer
 * @param <P> the problem's plan
 * @param form what the solver gets
 * @param decoder the way back from an answer that has passed the form's check
 * @param start finds a good point of a MILP by some quick method, within the options' time limit.
 *     It is called only when a solver is about to search, and the point is checked like any other
 */
public record Encoding<X, P>(
    Form<X> form, Function<X, P> decoder, Function<Options, Optional<X>> start) {
  /** Makes an encoding that offers no start. */
  public Encoding(Form<X> form, Function<X, P> decoder) {
    this(form, decoder, options -> Optional.empty());
  }

  /** Returns this encoding with a way to find a start. */
  public Encoding<X, P> withStart(Function<Options, Optional<X>> start) {
    return new Encoding<>(form, decoder, start);
  }

  /** Returns this encoding with a further step on the way back, as after a bridge. */
  public <Q> Encoding<X, Q> map(Function<P, Q> next) {
    return new Encoding<>(form, decoder.andThen(next), start);
  }
}
