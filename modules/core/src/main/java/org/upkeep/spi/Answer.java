package org.upkeep.spi;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.upkeep.Limit;
import org.upkeep.Status;

/**
 * A solver's claim, not yet checked.
 *
 * @param <X> the form's raw answer
 */
public sealed interface Answer<X> {
  /** Returns a value that no answer can beat, if the solver has one. It is always finite. */
  OptionalDouble bound();

  /** Returns the limit that cut the run short, if any. */
  Optional<Limit> stoppedBy();

  /** Returns the solver's reason or remark. */
  Optional<String> message();

  /** Returns this answer with a bound, or as it is if the bound is not finite. */
  Answer<X> withBound(double bound);

  /** Returns this answer, marked as cut short. */
  Answer<X> stoppedBy(Limit limit);

  /** Returns this answer with a reason or remark. */
  Answer<X> withMessage(String message);

  /** Returns this answer with a remark after any message that it has. */
  default Answer<X> withNote(String note) {
    return withMessage(message().map(own -> own + "; " + note).orElse(note));
  }

  /** Returns the same claim about a converted point. */
  <Y> Answer<Y> map(Function<X, Y> convert);

  /** Claims that a point is best, within the gap. */
  static <X> Answer<X> optimal(X point, double objective) {
    return new Found<>(
        point, objective, true, OptionalDouble.empty(), Optional.empty(), Optional.empty());
  }

  /** Offers a point with no proof. */
  static <X> Answer<X> feasible(X point, double objective) {
    return new Found<>(
        point, objective, false, OptionalDouble.empty(), Optional.empty(), Optional.empty());
  }

  /** Claims that there is no point. */
  static <X> Answer<X> infeasible() {
    return none(Status.INFEASIBLE);
  }

  /** Claims that there are points, and no best one. */
  static <X> Answer<X> unbounded() {
    return none(Status.UNBOUNDED);
  }

  /** Reports a stop with nothing to show. */
  static <X> Answer<X> unknown(String reason) {
    return Answer.<X>none(Status.UNKNOWN).withMessage(reason);
  }

  /** Reports that the time ran out with nothing to show. */
  static <X> Answer<X> outOfTime() {
    return nothingWithin(Limit.TIME_LIMIT);
  }

  /** Reports that a limit was hit with nothing to show. */
  static <X> Answer<X> nothingWithin(Limit limit) {
    return Answer.<X>unknown("no plan within the " + limit.toString().replace('-', ' '))
        .stoppedBy(limit);
  }

  /** Declines the form. */
  static <X> Answer<X> unsupported(String reason) {
    return Answer.<X>none(Status.UNSUPPORTED).withMessage(reason);
  }

  /** Reports the solver's own failure. */
  static <X> Answer<X> error(String reason) {
    return Answer.<X>none(Status.ERROR).withMessage(reason);
  }

  private static <X> Answer<X> none(Status status) {
    return new None<>(status, OptionalDouble.empty(), Optional.empty(), Optional.empty());
  }

  /**
   * An answer with a point.
   *
   * @param <X> the form's raw answer
   * @param point the raw answer
   * @param objective its value, by the solver
   * @param proved whether the solver claims that it is best within the gap
   * @param bound see {@link Answer#bound}
   * @param stoppedBy see {@link Answer#stoppedBy()}
   * @param message see {@link Answer#message}
   */
  record Found<X>(
      X point,
      double objective,
      boolean proved,
      OptionalDouble bound,
      Optional<Limit> stoppedBy,
      Optional<String> message)
      implements Answer<X> {
    @Override
    public Answer<X> withBound(double value) {
      return Double.isFinite(value)
          ? new Found<>(point, objective, proved, OptionalDouble.of(value), stoppedBy, message)
          : this;
    }

    @Override
    public Answer<X> stoppedBy(Limit limit) {
      return new Found<>(point, objective, proved, bound, Optional.of(limit), message);
    }

    @Override
    public Answer<X> withMessage(String text) {
      return new Found<>(point, objective, proved, bound, stoppedBy, Optional.of(text));
    }

    @Override
    public <Y> Answer<Y> map(Function<X, Y> convert) {
      return new Found<>(convert.apply(point), objective, proved, bound, stoppedBy, message);
    }
  }

  /**
   * An answer with no point.
   *
   * @param <X> the form's raw answer
   * @param status any status that has no plan
   * @param bound see {@link Answer#bound}
   * @param stoppedBy see {@link Answer#stoppedBy()}
   * @param message see {@link Answer#message}
   */
  record None<X>(
      Status status, OptionalDouble bound, Optional<Limit> stoppedBy, Optional<String> message)
      implements Answer<X> {
    /** Refuses a status that promises a plan. */
    public None {
      if (status.hasPlan()) {
        throw new IllegalArgumentException(status + " needs a point");
      }
    }

    @Override
    public Answer<X> withBound(double value) {
      return Double.isFinite(value)
          ? new None<>(status, OptionalDouble.of(value), stoppedBy, message)
          : this;
    }

    @Override
    public Answer<X> stoppedBy(Limit limit) {
      return new None<>(status, bound, Optional.of(limit), message);
    }

    @Override
    public Answer<X> withMessage(String text) {
      return new None<>(status, bound, stoppedBy, Optional.of(text));
    }

    @Override
    public <Y> Answer<Y> map(Function<X, Y> convert) {
      return new None<>(status, bound, stoppedBy, message);
    }
  }
}
