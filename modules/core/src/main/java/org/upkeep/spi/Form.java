package org.upkeep.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.upkeep.Options;
import org.upkeep.Size;

/**
 * A mathematical problem that knows nothing of equipment. Immutable.
 *
 * @param <X> a solver's raw answer, such as a point or a policy
 */
public interface Form<X> {
  /**
   * Returns what is wrong with a solver's claim, judged on the form alone. The plan is evaluated
   * afterwards in any case, so a form with nothing to add to that returns no faults.
   */
  List<String> check(Answer.Found<X> answer, Options options);

  /**
   * Returns a value that no answer can beat, worked out afresh from the form and a point that has
   * passed {@link #check}, and trusting nothing else that the solver did. An optimum within the gap
   * of it has a {@link org.upkeep.Proof#NUMERIC} proof; without one, it is the method's word.
   */
  default OptionalDouble independentBound(Answer.Found<X> answer, Options options) {
    return OptionalDouble.empty();
  }

  /** Returns the size of a linear form. */
  default Optional<Size> size() {
    return Optional.empty();
  }
}
