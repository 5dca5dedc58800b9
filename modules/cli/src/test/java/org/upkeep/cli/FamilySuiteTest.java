package org.upkeep.cli;

import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.spi.Family;
import org.upkeep.testkit.FamilySuite;

/** The test kit's suite on each family that the command has. A new one joins it unasked. */
@Tag("slow")
@ParameterizedClass(name = "{0}")
@MethodSource("families")
class FamilySuiteTest extends FamilySuite {
  FamilySuiteTest(Family family) {
    super(family);
  }

  static Stream<Named<Family>> families() {
    return ServiceLoader.load(Family.class).stream()
        .map(ServiceLoader.Provider::get)
        .map(family -> Named.of(family.kind(), family));
  }
}
