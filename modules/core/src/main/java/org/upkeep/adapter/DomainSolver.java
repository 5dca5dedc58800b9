package org.upkeep.adapter;

import java.util.Optional;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;
import org.upkeep.spi.LinearSolver;
import org.upkeep.support.Deadline;

/** A solver that searches finite domains of integers. */
public abstract class DomainSolver implements LinearSolver {
  private final double largestValue;

  /** Takes the largest size of value that the library can hold. */
  protected DomainSolver(double largestValue) {
    this.largestValue = largestValue;
  }

  /** Solves a program whose domains are not empty, and within the library's reach. */
  protected abstract Answer<Point> search(IntegerProgram domains, Deadline clock);

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.INTEGERS, Capability.BOUNDS, Capability.STARTS);
  }

  @Override
  public Optional<String> refusal(Form<?> form) {
    return LinearSolver.super
        .refusal(form)
        .or(
            () ->
                new IntegerProgram(new Program((LinearModel) form, 1))
                    .refusal(name(), largestValue));
  }

  @Override
  public Answer<Point> solveLinear(LinearModel model, Options options) {
    var clock = Deadline.start(options);
    var program = Program.of(model);
    return Inspection.answer(program)
        .orElseGet(
            () -> {
              var domains = new IntegerProgram(program);
              return domains.isEmpty() ? Answer.infeasible() : search(domains, clock);
            });
  }
}
