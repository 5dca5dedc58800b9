package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.upkeep.Options;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Encoding;

/** Runs forms without a problem around them. */
final class Solving {
  private Solving() {}

  /**
   * Returns the answer of dp, having seen that it passes the check, and meets the independent
   * bound.
   */
  static <X> Answer.Found<X> proved(DynamicProgram<X> form) {
    var found = (Answer.Found<X>) form.optimize(Options.defaults());
    assertThat(found.proved()).as("proved: %s", found).isTrue();
    assertThat(form.check(found, Options.defaults())).isEmpty();
    assertThat(form.independentBound(found, Options.defaults()).orElseThrow())
        .isCloseTo(found.objective(), within(1e-9 * Math.max(1, Math.abs(found.objective()))));
    return found;
  }

  static Point optimum(Encoding<Point, ?> encoding, String solver) {
    return Upkeep.solve((LinearModel) encoding.form(), solver).planOrThrow();
  }
}
