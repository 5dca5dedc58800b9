package org.upkeep;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Rewriting;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Form;

/**
 * One way to put a problem to a solver: it builds a form, and turns the answer back into a plan.
 * Two formulations may share a name when they offer one idea in two forms, such as a decision
 * process and its linear program.
 *
 * @param <P> the problem's plan
 */
public final class Formulation<P> {
  private final String name;
  private final Class<?> formType;
  private final Accuracy accuracy;
  private final Supplier<Encoding<?, P>> builder;
  private final @Nullable String refusal;
  private final @Nullable Size estimate;

  private Formulation(
      String name,
      Class<?> formType,
      Accuracy accuracy,
      Supplier<Encoding<?, P>> builder,
      @Nullable String refusal,
      @Nullable Size estimate) {
    this.name = name;
    this.formType = formType;
    this.accuracy = accuracy;
    this.builder = builder;
    this.refusal = refusal;
    this.estimate = estimate;
  }

  /**
   * Returns a formulation whose optimum is the problem's.
   *
   * @param formType the class or interface of the {@link Form} that {@code builder} makes
   */
  public static <P> Formulation<P> exact(
      String name, Class<?> formType, Supplier<Encoding<?, P>> builder) {
    return of(name, Accuracy.EXACT, formType, builder);
  }

  /** Returns a formulation of any accuracy. */
  public static <P> Formulation<P> of(
      String name, Accuracy accuracy, Class<?> formType, Supplier<Encoding<?, P>> builder) {
    if (!Form.class.isAssignableFrom(formType)) {
      throw new IllegalArgumentException(formType.getName() + " is not a Form");
    }
    return new Formulation<>(name, formType, accuracy, builder, null, null);
  }

  /** Returns this formulation marked as unable to take the problem, for the given reason. */
  public Formulation<P> refusing(String reason) {
    return new Formulation<>(name, formType, accuracy, builder, reason, estimate);
  }

  /** Returns this formulation with a forecast of its size, by which a comparison can skip it. */
  public Formulation<P> estimated(Size size) {
    return new Formulation<>(name, formType, accuracy, builder, refusal, size);
  }

  /**
   * Returns this linear formulation with more rows, variables or bounds. An optimum is then the
   * best plan that also meets them.
   *
   * <pre>{@code
   * fleet.formulation("flow").with(m -> m.require("freeze", m.variable("buy", 3).equalTo(0)))
   * }</pre>
   */
  public Formulation<P> with(Consumer<ModelBuilder> sideConstraints) {
    Supplier<Encoding<?, P>> extended =
        () -> {
          Encoding<Point, P> plain = buildLinear();
          ModelBuilder model = ((LinearModel) plain.form()).toBuilder();
          sideConstraints.accept(model);
          return new Encoding<>(model.build(), plain.decoder());
        };
    return new Formulation<>(name, formType, accuracy, extended, refusal, estimate);
  }

  /**
   * Returns this linear formulation with its constructs rewritten in one way, under a name such as
   * {@code flow-big-m}, so that the ways can be compared.
   */
  public Formulation<P> rewritten(Rewriting rewriting) {
    Formulation<P> chosen = with(model -> model.rewriting(rewriting));
    return new Formulation<>(
        name + "-" + rewriting, formType, accuracy, chosen.builder, refusal, estimate);
  }

  /** Returns this formulation, building at most once. */
  public Formulation<P> cached() {
    var built = new AtomicReference<Encoding<?, P>>();
    Supplier<Encoding<?, P>> once =
        () ->
            Objects.requireNonNull(
                built.updateAndGet(known -> known == null ? builder.get() : known));
    return new Formulation<>(name, formType, accuracy, once, refusal, estimate);
  }

  /** Returns the name that {@code --formulation} takes. */
  public String name() {
    return name;
  }

  /** Returns the type of the form, by which solvers are matched to it. */
  public Class<?> formType() {
    return formType;
  }

  /** Returns whether the form is a {@link LinearModel}. */
  public boolean isLinear() {
    return formType == LinearModel.class;
  }

  /** Returns how the form's optimum relates to the problem's. */
  public Accuracy accuracy() {
    return accuracy;
  }

  /** Returns why this formulation cannot take the problem, if it cannot. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** Returns the forecast size, if there is one. */
  public Optional<Size> estimate() {
    return Optional.ofNullable(estimate);
  }

  /**
   * Builds the form.
   *
   * @throws InvalidInputException if this formulation refuses the problem
   * @throws TooLargeException if the form would not fit in the heap
   */
  public Encoding<?, P> build() {
    if (refusal != null) {
      throw new InvalidInputException(refusal);
    }
    return builder.get();
  }

  /** Builds a linear formulation, with the way back from a point to a plan. */
  @SuppressWarnings("unchecked") // A LinearModel is a Form<Point>.
  public Encoding<Point, P> buildLinear() {
    if (!isLinear()) {
      throw new InvalidInputException(name + " is not a linear model");
    }
    return (Encoding<Point, P>) build();
  }

  /** Builds a linear formulation's model. */
  public LinearModel model() {
    return (LinearModel) buildLinear().form();
  }

  @Override
  public String toString() {
    return name;
  }
}
