package org.upkeep.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upkeep.InvalidInputException;
import org.upkeep.Sense;

class ModelBuilderTest {
  private final ModelBuilder builder = LinearModel.builder("test");

  @Test
  void termsAreMergedAndConstantsMoveToTheSides() {
    Variables x = builder.reals("x", 3);
    builder.require("row", x.sum().plus(x.at(0)).plus(4).atMost(x.at(1).plus(10)));
    builder.maximize(x.at(2).plus(x.at(2)).minus(1));
    LinearModel model = builder.build();
    assertThat(model.nonzeroCount()).isEqualTo(2);
    assertThat(Point.of(model, 1, 10, 100).activity(0)).isEqualTo(102);
    assertThat(model.rowLower(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(model.rowUpper(0)).isEqualTo(6);
    assertThat(model.sense()).isEqualTo(Sense.MAXIMIZE);
    assertThat(Point.of(model, 1, 10, 100).objective()).isEqualTo(199);
  }

  @Test
  void termsAreMergedInLongRowsAndAcrossExtensions() {
    Variables x = builder.reals("x", 40);
    ModelBuilder extension = builder.build().toBuilder();
    Variables y = extension.reals("y", 40);
    for (int i = 0; i < 2; i++) {
      extension.require("row", i, new Sum().add(x.sum()).add(y.sum()).add(2, x.sum()).atMost(1));
    }
    LinearModel model = extension.build();
    assertThat(model.nonzeroCount()).isEqualTo(160);
    for (int k = 0; k < 160; k++) {
      assertThat(model.coefficient(k)).isEqualTo(model.column(k) < 40 ? 3 : 1);
    }
  }

  @Test
  void namesCarryTheirIndices() {
    Variable keep = builder.integers("keep", 2, 3).at(1, 2);
    Variable sparse = builder.binary("order", 7, -1);
    builder.require("budget", 4, keep.atMost(sparse));
    builder.describe("budget", "the budget of period {0}");
    LinearModel model = builder.build();
    assertThat(model.columnName(keep.column())).isEqualTo("keep(1,2)");
    assertThat(model.variable("order(7,-1)")).isEqualTo(sparse);
    assertThat(model.describeRow(model.row("budget", 4).index()))
        .isEqualTo("the budget of period 4");
    assertThatThrownBy(() -> model.variable("kep", 1, 2)).hasMessageContaining("keep(1,2)");
  }

  @Test
  void anIndexOutsideTheShapeIsRefused() {
    Variables x = builder.reals("x", 2, 3);
    assertThatThrownBy(() -> x.at(0, 3)).hasMessageContaining("[2, 3]");
    assertThatThrownBy(() -> x.at(1)).hasMessageContaining("takes 2 indices");
    assertThatThrownBy(() -> builder.reals("y", 100_000, 100_000))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void whatIsNotANumberIsRefusedAndLeavesNoTrace() {
    Variable x = builder.real("x", 0, 1);
    assertThatThrownBy(() -> builder.require("row", x.times(Double.NaN).atMost(1)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> builder.require("row", x.atMost(Double.NaN)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> builder.minimize(x.times(Double.POSITIVE_INFINITY)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> builder.bound(x, Double.NaN, 1))
        .isInstanceOf(InvalidInputException.class);
    builder.require("row", x.atMost(1));
    LinearModel model = builder.build();
    assertThat(model.rowCount()).isEqualTo(1);
    assertThat(model.coefficient(0)).isEqualTo(1);
    assertThat(model.cost(0)).isZero();
  }

  @Test
  void aBuiltModelNeverChanges() {
    Variables x = builder.integers("x", 1).between(0, 5);
    LinearModel model = builder.build();
    assertThatThrownBy(() -> x.between(0, 9)).isInstanceOf(IllegalStateException.class);

    ModelBuilder extension = model.toBuilder();
    extension.bound(x.at(0), 1, 2);
    extension.require("row", x.at(0).atMost(extension.real("y", 0, 1)));
    assertThat(extension.build().columnCount()).isEqualTo(2);
    assertThat(model.relaxed().integerCount()).isZero();
    assertThat(model.upper(0)).isEqualTo(5);
    assertThat(model.rowCount()).isZero();
    assertThat(model.integerCount()).isEqualTo(1);
  }

  @Test
  void anotherModelsVariableIsRefused() {
    Variable own = builder.real("x", 0, 1);
    Variable foreign = LinearModel.builder("other").real("x", 0, 1);
    assertThatThrownBy(() -> builder.require("row", new Sum().add(own).add(foreign).atMost(1)))
        .hasMessageContaining("another model");
    LinearModel model = builder.build();
    Variable siblings = model.toBuilder().real("y", 0, 1);
    ModelBuilder extension = model.toBuilder();
    extension.real("z", 0, 1);
    assertThatThrownBy(() -> extension.minimize(siblings)).hasMessageContaining("another model");
  }

  @Test
  void aSumKeepsItsMeaningInWhatWasMadeFromIt() {
    Variable x = builder.real("x", 0, 1);
    var sum = new Sum().add(x);
    Expression before = sum.times(10);
    sum.add(2, sum).add(5);
    Point point = Point.of(builder.build(), 1);
    assertThat(point.value(before)).isEqualTo(10);
    assertThat(point.value(sum)).isEqualTo(8);
  }

  @Test
  void aLongChainDoesNotOverflowTheStack() {
    Variable x = builder.real("x", 0, 1);
    builder.minimize(Expression.sum(200_000, i -> x));
    assertThat(builder.build().cost(0)).isEqualTo(200_000);
  }

  @Property(seed = "1", tries = 200)
  void aRowEqualsItsArithmetic(@ForAll long seed) {
    var random = new Random(seed);
    ModelBuilder model = LinearModel.builder("random");
    Variables x = model.reals("x", 5);
    double[] values = random.ints(5, -9, 10).asDoubleStream().toArray();
    double[] expected = new double[4];
    for (int i = 0; i < expected.length; i++) {
      Expression row = Expression.constant(0);
      for (int step = 0; step < 12; step++) {
        int j = random.nextInt(5);
        int a = random.nextInt(-2, 3);
        switch (random.nextInt(3)) {
          case 0 -> {
            row = row.minus(x.at(j).times(a));
            expected[i] -= a * values[j];
          }
          case 1 -> {
            row = new Sum().add(x.at(j)).add(a, row);
            expected[i] = values[j] + a * expected[i];
          }
          default -> {
            row = row.plus(a);
            expected[i] += a;
          }
        }
      }
      model.require("row", i, row.equalTo(expected[i]));
    }
    LinearModel built = model.build();
    for (int i = 0; i < expected.length; i++) {
      assertThat(Point.of(built, values).activity(i) - built.rowLower(i)).isZero();
    }
  }
}
