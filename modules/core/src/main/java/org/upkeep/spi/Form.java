package org.upkeep.spi;

import java.util.List;
import java.util.Optional;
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

  /** Returns the size of a linear form. */
  default Optional<Size> size() {
    return Optional.empty();
  }
}
