package org.upkeep.spi;

import java.util.function.Function;

/**
 * A built formulation.
 *
 * @param <X> the form's raw answer
 * @param <P> the problem's plan
 * @param form what the solver gets
 * @param decoder the way back from an answer that has passed the form's check
 */
public record Encoding<X, P>(Form<X> form, Function<X, P> decoder) {
  /** Returns this encoding with a further step on the way back, as after a bridge. */
  public <Q> Encoding<X, Q> map(Function<P, Q> next) {
    return new Encoding<>(form, decoder.andThen(next));
  }
}
