package org.upkeep.fleet;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.InvalidInputException;

class InputTest {
  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            b -> b.salvageValue(1, 2, 3, 4, 5, 6),
            "salvageValue has 6 entries, but maxAge 6 needs 7 (ages 0 to 6)"),
        fault(
            b -> b.horizon(2).operatingCost(ByAge.of(new double[][] {new double[6], {1}})),
            "operatingCost[1] has 1 entry, but maxAge 6 needs 6 (ages 0 to 5)"),
        fault(
            b -> b.horizon(2).salvageValue(ByAge.of(new double[2][7])),
            "salvageValue has 2 entries, but horizon 2 needs 3 (times 0 to 2)"),
        fault(
            b -> b.purchasePrice(ByPeriod.of(1, 2)),
            "purchasePrice has 2 entries, but horizon 100 needs 100 (periods 0 to 99)"),
        fault(b -> b.cluster(1, -3), "count is -3, but must be 0 or more"),
        fault(b -> b.cluster(-1, 3), "age is -1, but must be 0 or more"),
        fault(b -> b.cluster(1, Long.MAX_VALUE), "but may have at most 1,000,000,000,000"),
        fault(
            b -> Samples.paperCosts(25, 5).cluster(3, 0),
            "fleet has no assets, but needs at least one unless demand is given"),
        fault(
            b -> b.infiniteHorizon().discountFactor(1),
            "discountFactor is 1, but must be above 0 and below 1 when the horizon is infinite"),
        fault(b -> b.discountFactor(1.1), "discountFactor is 1.1"),
        fault(b -> b.infiniteHorizon().demand(50), "demand needs a finite horizon"),
        fault(b -> b.infiniteHorizon().budget(50), "budget needs a finite horizon"),
        fault(
            b -> b.infiniteHorizon().fixedCharge(ByPeriod.of(1)),
            "fixedCharge is given by period, but an infinite horizon needs one number"),
        fault(b -> b.fixedCharge(-1), "fixedCharge is -1, but must be 0 or more"),
        fault(b -> b.demand(ByPeriod.always(2.5)), "demand is 2.5, but must be a whole number"),
        fault(b -> b.operatingCost(0, 0, Double.NaN, 0, 0, 0), "operatingCost[2] is NaN"),
        fault(b -> b.horizon(0), "horizon is 0, but must be from 1 to 100,000 periods"),
        fault(b -> FleetReplacement.builder(), "horizon is missing"));
  }

  private static Arguments fault(UnaryOperator<FleetReplacement.Builder> change, String message) {
    return arguments(message, change);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultNamesItsField(String message, UnaryOperator<FleetReplacement.Builder> change) {
    assertThatThrownBy(() -> change.apply(Samples.paper(5, 10)).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
