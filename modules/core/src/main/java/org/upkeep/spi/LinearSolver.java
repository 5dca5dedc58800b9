package org.upkeep.spi;

import java.util.Optional;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Numbers;

/** A solver of linear models. It refuses the variables that its capabilities leave out. */
public interface LinearSolver extends Solver {
  /** Solves a model that it does not refuse. */
  Answer<Point> solveLinear(LinearModel model, Options options);

  @Override
  Set<Capability> capabilities();

  @Override
  default boolean takes(Class<?> formType) {
    return formType == LinearModel.class;
  }

  @Override
  default Optional<String> refusal(Form<?> form) {
    var model = (LinearModel) form;
    if (!model.constructs().stream().allMatch(this::handles)) {
      return Optional.of(
          name() + " does not handle all of the model's constructs; give it portable()");
    }
    int integers = model.integerCount();
    int continuous = model.columnCount() - integers;
    if (integers > 0 && !capabilities().contains(Capability.INTEGERS)) {
      return Optional.of(
          name()
              + " solves LPs only, and the model has "
              + Numbers.count(integers, "integer variable"));
    }
    if (continuous > 0 && !capabilities().contains(Capability.CONTINUOUS)) {
      return Optional.of(
          name()
              + " takes integers only, and the model has "
              + Numbers.count(continuous, "continuous variable"));
    }
    return Optional.empty();
  }

  @Override
  @SuppressWarnings("unchecked") // A LinearModel is a Form<Point>, so X is Point.
  default <X> Answer<X> solve(Form<X> form, Options options) {
    Optional<String> refusal = refusal(form);
    return refusal.isPresent()
        ? Answer.unsupported(refusal.get())
        : (Answer<X>) solveLinear((LinearModel) form, options);
  }
}
