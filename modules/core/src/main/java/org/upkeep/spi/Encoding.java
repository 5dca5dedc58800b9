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
 * @param encoder turns a plan that keeps the problem's rules into a point of a MILP, so that a
 *     solver can start from it
 */
public record Encoding<X, P>(
    Form<X> form,
    Function<X, P> decoder,
    Function<Options, Optional<X>> start,
    Function<P, Optional<X>> encoder) {
  /** Makes an encoding that offers no start. */
  public Encoding(Form<X> form, Function<X, P> decoder) {
    this(form, decoder, options -> Optional.empty(), plan -> Optional.empty());
  }

  /** Returns this encoding with a way to find a start. */
  public Encoding<X, P> withStart(Function<Options, Optional<X>> start) {
    return new Encoding<>(form, decoder, start, encoder);
  }

  /** Returns this encoding with a way to start from the user's own plan. */
  public Encoding<X, P> withEncoder(Function<P, X> encoder) {
    return new Encoding<>(form, decoder, start, encoder.andThen(Optional::of));
  }

  /** Returns this encoding with a further step on the way back, as after a bridge. */
  public <Q> Encoding<X, Q> map(Function<P, Q> next) {
    return new Encoding<>(form, decoder.andThen(next)).withStart(start);
  }
}
