package org.upkeep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.upkeep.report.Scale.Room;
import org.upkeep.report.Scale.Tick;

class ScaleTest {
  private static final Room ACROSS = new Room(760, true);
  private static final Room UP = new Room(320, false);

  @Provide
  Arbitrary<Double> sizes() {
    return Arbitraries.oneOf(
        Arbitraries.of(
            Double.MIN_VALUE,
            Double.MIN_NORMAL,
            1e-290,
            1.0,
            Math.nextUp(1.0),
            1 + 1e-10,
            1e15,
            Double.MAX_VALUE),
        Arbitraries.doubles().between(-320, 308).map(exponent -> Math.pow(10, exponent)),
        Arbitraries.doubles().between(0.01, 100));
  }

  @Provide
  Arbitrary<Double> values() {
    return sizes().flatMap(size -> Arbitraries.of(size, size, -size, 0.0));
  }

  @Property(tries = 1500, seed = "7", edgeCases = EdgeCasesMode.NONE)
  void evenScaleHoldsAnyData(
      @ForAll("values") double a, @ForAll("values") double b, @ForAll boolean horizontal) {
    Room room = horizontal ? ACROSS : UP;
    boolean whole = a == Math.rint(a) && b == Math.rint(b);
    assertSound(Scale.linear(Math.min(a, b), Math.max(a, b), whole, room), room, a, b);
  }

  @Property(tries = 500, seed = "7", edgeCases = EdgeCasesMode.NONE)
  void logScaleHoldsAnyData(
      @ForAll("sizes") double a, @ForAll("sizes") double b, @ForAll boolean horizontal) {
    Room room = horizontal ? ACROSS : UP;
    assertSound(Scale.logarithmic(Math.min(a, b), Math.max(a, b), room), room, a, b);
  }

  @Example
  void labelsAreRoundAndShort() {
    assertThat(labels(Scale.linear(0.1, 0.4, false, UP)))
        .containsExactly("0.1", "0.15", "0.2", "0.25", "0.3", "0.35", "0.4");
    assertThat(labels(Scale.linear(0, 2, true, UP))).containsExactly("0", "1", "2");
    assertThat(labels(Scale.linear(0, 3e6, true, UP))).contains("500,000", "3,000,000");
    assertThat(labels(Scale.bands(2026, 2027, new Room(100, true))))
        .containsExactly("2026", "2027");
  }

  private static List<String> labels(Scale scale) {
    return scale.ticks().stream().map(Tick::label).toList();
  }

  private static void assertSound(Scale scale, Room room, double a, double b) {
    assertThat(scale.position(a)).isStrictlyBetween(0.0, 1.0);
    assertThat(scale.position(b)).isStrictlyBetween(0.0, 1.0);
    List<Tick> ticks = scale.ticks();
    assertThat(ticks).hasSizeBetween(2, 20);
    for (Tick tick : ticks) {
      double labelled = Double.parseDouble(tick.label().replace(",", ""));
      assertThat(scale.position(labelled))
          .isBetween(0.0, 1.0)
          .isCloseTo(tick.position(), within(1e-3));
    }
    for (int i = 1; i < ticks.size(); i++) {
      double apart = (ticks.get(i).position() - ticks.get(i - 1).position()) * room.length();
      double needed =
          room.horizontal()
              ? PageFont.TICKS.width(ticks.get(i).label() + ticks.get(i - 1).label()) / 2
              : 12;
      assertThat(apart).isGreaterThan(needed);
    }
  }
}
