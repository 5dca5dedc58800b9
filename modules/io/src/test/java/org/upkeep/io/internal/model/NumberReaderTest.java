package org.upkeep.io.internal.model;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NumberReaderTest {
  @Property(seed = "1", tries = 5000)
  void roundsAsTheJdkDoes(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var word = new StringBuilder();
    random.ints(random.nextInt(1, 20), 0, 10).forEach(word::append);
    if (random.nextInt(4) > 0) {
      word.insert(random.nextInt(word.length() + 1), '.');
    }
    assertThat(read(word.toString())).isEqualTo(Double.parseDouble(word.toString()));
  }

  @Example
  void aWordThatIsNoNumberHasNoValue() {
    for (String word : List.of(".", "..1", "1.2.3", "1..", "-", "1-2", "1,5", "1e")) {
      assertThat(read(word)).as(word).isNaN();
    }
  }

  private static double read(String word) {
    return new NumberReader().read(word.getBytes(US_ASCII), 0, word.length());
  }
}
