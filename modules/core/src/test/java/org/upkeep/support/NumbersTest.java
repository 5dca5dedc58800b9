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
    "31560543.25,31560543.25,'31,560,543'",
    "28.412953971,28.412953971,28.412954",
    "-0.0,0,0",
    "123456789012,123456789012,'123,456,789,012'",
    "1.5e-9,1.5E-9,1.5e-9"
  })
  void moneyIsWrittenWithoutAnExponent(double value, String exact, String cost) {
    assertThat(Numbers.exact(value)).isEqualTo(exact);
    assertThat(Numbers.cost(value)).isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.43570249 | 0.435702
      999.99999 | 1,000
      1280.001 | 1,280
      1992.3 | 1,992.30
      -563925.536 | -563,925.54
      999999.999 | 1,000,000
      31560543.25 | 31,560,543
      1.5e20 | 1.5e+20
      NaN | undefined
      """)
  void amountsHaveSeparatorsAndNoNeedlessDigits(double value, String shown) {
    assertThat(Numbers.amount(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2026|2026", "-12345|-12,345"})
  void aYearHasNoSeparator(int count, String shown) {
    assertThat(Numbers.cell(count)).isEqualTo(shown);
  }
}
