package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Sense;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variables;

/** Whatever the proof finds, its certificate shows the same to the verifier. */
class CertificateProperties {
  @Property(tries = 30, seed = "1")
  void forMixedModelsWithRangesAndOddNames(@ForAll long seed) throws IOException {
    assertCertified(RandomModels.solvable(seed));
  }

  /** These need rounding and branching, and about half of them have no point. */
  @Property(tries = 50, seed = "2")
  void forWholeNumbersInNarrowRanges(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    ModelBuilder model = LinearModel.builder("narrow");
    Variables x = model.integers("x", 3).between(-2.5, 6.5);
    for (int i = 0; i < 2; i++) {
      double side = random.nextInt(40) / 4.0;
      model.require("r", i, sum(random, x).between(side, side + random.nextInt(3) * 0.4));
    }
    model.optimize(
        random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE,
        sum(random, x).add(random.nextInt(3) - 1));
    assertCertified(model.build());
  }

  private static Sum sum(Random random, Variables x) {
    var sum = new Sum();
    for (int j = 0; j < 3; j++) {
      sum.add((random.nextInt(15) - 5) / 2.0, x.at(j));
    }
    return sum;
  }

  private static void assertCertified(LinearModel model) throws IOException {
    Outcome solved =
        Upkeep.of(model)
            .options(Options.defaults().withThreads(1).withCertificate())
            .solve()
            .outcome();
    Path file = Files.createTempFile("upkeep-", ".vipr.gz");
    try {
      CertificateFiles.write(solved.certificate().orElseThrow(), file);
      Outcome verified = CertificateFiles.verify(model, file);

      assertThat(verified.status()).as(verified.toString()).isEqualTo(solved.status());
      assertThat(verified.objective().orElse(0))
          .isCloseTo(solved.objective().orElse(0), within(1e-9));
    } finally {
      Files.delete(file);
    }
  }
}
