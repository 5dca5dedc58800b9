package org.upkeep.study.internal.sweep;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Encoder;

class VariationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,5|1 2 5",
        "0.1:0.3:0.1|0.1 0.2 0.3",
        "20:25:2|20 22 24",
        "3:1|3 2 1",
        "1,10:30:10|1 10 20 30",
        "-50%:50%:50%|\"-50%\" \"+0%\" \"+50%\"",
        "-5%,10%|\"-5%\" \"+10%\"",
        "never,[1,2],{name: a},null|\"never\" [1,2] {\"name\":\"a\"} null"
      })
  void valuesAreExpanded(String values, String expected) {
    assertThat(
            Variation.parse("x=" + values).values().stream()
                .map(Encoder::line)
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x|has no values",
        "x=|there are no values",
        "x=1,000:2,000:500|a comma separates values",
        "x=0,05|a comma separates values",
        "x=1:5:0|a step of 0",
        "x=-5%:5|mixes percentages",
        "x=1:2:3:4|is not a range",
        "x=0:1:1e-12|past the limit of 100,000",
        "x=@missing.yaml|no such file"
      })
  void badValuesNameTheirCause(String text, String message) {
    assertThatThrownBy(() -> Variation.parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
