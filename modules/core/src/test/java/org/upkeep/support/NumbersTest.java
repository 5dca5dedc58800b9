package org.upkeep.support;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Property(seed = "1")
  void exactKeepsEveryDigit(@ForAll long bits, @ForAll int whole) {
    for (double value : new double[] {Double.longBitsToDouble(bits), whole / 7.0}) {
      assertThat(Double.valueOf(Numbers.exact(value)) + 0.0).isEqualTo(Double.valueOf(value + 0.0));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "31560543.25,31560543.25,31560543",
    "28.412953971,28.412953971,28.412954",
    "-0.0,0,0",
    "123456789012,123456789012,123456789012",
    "1.5e-9,1.5E-9,1.5e-9"
  })
  void moneyIsWrittenWithoutAnExponent(double value, String exact, String cost) {
    assertThat(Numbers.exact(value)).isEqualTo(exact);
    assertThat(Numbers.cost(value)).isEqualTo(cost);
  }
}
