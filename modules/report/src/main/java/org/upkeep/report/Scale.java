package org.upkeep.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.upkeep.support.Numbers;
import org.upkeep.view.Chart.Mark;

/**
 * Where values fall along an axis, and which of them are labelled. The charting library sees only
 * positions from 0 to 1, so no finite data can overflow it or leave it an empty range.
 */
final class Scale {
  /** A labelled position. */
  record Tick(double position, String label) {}

  /** The length of an axis in pixels, and whether its labels stand side by side. */
  record Room(double length, boolean horizontal) {
    /** Returns the pixels that each of these values needs along the axis for its label. */
    double needed(List<Double> marks) {
      return marks.stream().mapToDouble(mark -> needed(label(mark, true))).max().orElse(needed(""));
    }

    double needed(String label) {
      return horizontal ? PageFont.TICKS.width(label) + 12 : 20;
    }

    /** Returns the least distance between the lines behind curves, in pixels. */
    double airy() {
      return horizontal ? 50 : 32;
    }
  }

  /** Keeps the markers of the extreme values clear of the frame. */
  private static final double MARGIN = 0.03;

  /** Values closer than this, for their size, differ by rounding alone. */
  private static final double RESOLUTION = 1e-11;

  /** Below this, the distance between ticks would underflow. */
  private static final double SMALLEST = 1e-290;

  private static final double SMALLEST_GROUPED = 1e4;
  private static final List<Integer> ROUND_DIGITS = List.of(1, 2, 5);

  private final DoubleUnaryOperator transform;
  private final double start;
  private final double end;
  private final List<Mark> marks;

  private Scale(DoubleUnaryOperator transform, double start, double end, List<Mark> marks) {
    this.transform = transform;
    this.start = start;
    this.end = end;
    this.marks = marks;
  }

  /**
   * Returns an even scale, which reaches to zero if that costs little room.
   *
   * @param whole whether only whole numbers may be labelled
   */
  static Scale linear(double least, double most, boolean whole, Room room) {
    return spanning(least > 0 && least < most / 12 ? 0 : least, most, whole, room);
  }

  /** Returns an even scale that reaches no further than it must. */
  static Scale spanning(double least, double most, boolean whole, Room room) {
    double low = least;
    double high = most;
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(RESOLUTION * size, SMALLEST)) {
      double reach = Math.max(size < SMALLEST ? 1 : size / 10, whole ? 1 : 0);
      low = finite(low - reach);
      high = finite(high + reach);
    }
    BigDecimal step = step(low, high, whole, room);
    // 99,999 is shown to near 100,000; upwards, the lowest and highest values lie between labels.
    double slack = MARGIN / 2 * high - MARGIN / 2 * low;
    double reach = room.horizontal() ? slack : step.doubleValue() - slack;
    List<Double> marks = multiples(step, finite(low - reach), finite(high + reach));
    return padded(
        value -> value / 4, // So that the span and its margins are finite.
        Math.min(low, marks.get(0)),
        Math.max(high, marks.get(marks.size() - 1)),
        marks);
  }

  /** Returns a scale for positive values, on which equal ratios take equal space. */
  static Scale logarithmic(double least, double most, Room room) {
    double top = Math.max(most, SMALLEST);
    boolean constant = top - least <= RESOLUTION * top;
    double low = constant ? least / 2 : least;
    double high = constant ? finite(top * 2) : top;
    if (high / low >= 5) {
      return padded(Math::log10, low, high, powers(low, high, room));
    }
    // Too short for 1, 2, 5. Even steps crowd together at the top, as if the axis were shorter.
    double crowding = (1 - low / high) / Math.log(high / low);
    var tight = new Room(room.length() * crowding, room.horizontal());
    return padded(Math::log10, low, high, multiples(step(low, high, false, tight), low, high));
  }

  /** Returns a scale that gives each whole number from first to last an equal band. */
  static Scale bands(long first, long last, Room room) {
    double spacing = room.needed(List.of((double) first, (double) last));
    BigDecimal step = roundStep(Math.max(1, (last - first + 1) * spacing / room.length()));
    List<Double> marks = multiples(step, (double) first, (double) last);
    return new Scale(
        value -> value,
        first - 0.5,
        last + 0.5,
        labelled(marks.isEmpty() ? List.of((double) first) : marks));
  }

  /** Returns 0 at the start of the axis and 1 at its end. */
  double position(double value) {
    return (transform.applyAsDouble(value) - start) / (end - start);
  }

  List<Tick> ticks() {
    return marks.stream().map(mark -> new Tick(position(mark.value()), mark.label())).toList();
  }

  /** Returns this scale with those of the marks that it has room for, or as it is if none fits. */
  Scale marked(List<Mark> wanted, Room room) {
    var kept = new ArrayList<Mark>();
    double free = Double.NEGATIVE_INFINITY;
    for (Mark mark : wanted) {
      double position = position(mark.value());
      double half = room.needed(mark.label()) / room.length() / 2;
      if (position >= 0 && position <= 1 && position - half >= free) {
        kept.add(mark);
        free = position + half;
      }
    }
    return kept.isEmpty() ? this : new Scale(transform, start, end, kept);
  }

  private static List<Mark> labelled(List<Double> values) {
    boolean grouped = values.stream().anyMatch(value -> Math.abs(value) >= SMALLEST_GROUPED);
    return values.stream().map(value -> new Mark(value, label(value, grouped))).toList();
  }

  /** Returns the width of the longest label, in pixels. */
  double labelWidth() {
    return ticks().stream().mapToDouble(tick -> PageFont.TICKS.width(tick.label())).max().orElse(0);
  }

  private static Scale padded(
      DoubleUnaryOperator transform, double low, double high, List<Double> marks) {
    double start = transform.applyAsDouble(low);
    double end = transform.applyAsDouble(high);
    double margin = MARGIN * (end - start);
    return new Scale(transform, start - margin, end + margin, labelled(marks));
  }

  private static double finite(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(value, Double.MAX_VALUE));
  }

  /** Returns the least round step whose multiples have room for their labels. */
  private static BigDecimal step(double low, double high, boolean whole, Room room) {
    double perPixel = high / room.length() - low / room.length();
    for (double spacing = room.airy(); ; spacing *= 1.25) {
      BigDecimal step = roundStep(Math.max(perPixel * spacing, whole ? 1 : 0));
      if (step.doubleValue() / perPixel >= room.needed(multiples(step, low, high))) {
        return step;
      }
    }
  }

  /** Returns the least of 1, 2 or 5 times a power of ten that is at least the given step. */
  static BigDecimal roundStep(double least) {
    for (int exponent = (int) Math.floor(Math.log10(least)); ; exponent++) {
      for (int digit : ROUND_DIGITS) {
        BigDecimal step = scaled(digit, exponent);
        if (step.doubleValue() >= least) {
          return step;
        }
      }
    }
  }

  private static List<Double> multiples(BigDecimal step, double low, double high) {
    var values = new ArrayList<Double>();
    BigDecimal value = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= high; value = value.add(step)) {
      values.add(value.doubleValue());
    }
    return values;
  }

  /** Returns 1, 2, 5, 10, ... where there is room, or else every so many powers of ten. */
  private static List<Double> powers(double low, double high, Room room) {
    double decade = room.length() / (Math.log10(high) - Math.log10(low));
    List<Double> all = powers(low, high, ROUND_DIGITS, 1);
    double spacing = Math.max(room.airy(), room.needed(all));
    return decade * Math.log10(2) >= spacing
        ? all
        : powers(low, high, List.of(1), roundStep(Math.max(1, spacing / decade)).intValue());
  }

  private static List<Double> powers(double low, double high, List<Integer> digits, int stride) {
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
        .filter(exponent -> exponent % stride == 0)
        .boxed()
        .flatMap(exponent -> digits.stream().map(digit -> scaled(digit, exponent).doubleValue()))
        .filter(value -> value >= low && value <= high)
        .toList();
  }

  private static BigDecimal scaled(int digit, int exponent) {
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
  }

  private static String label(double value, boolean grouped) {
    return grouped && value == Math.rint(value) && Math.abs(value) < 1e15
        ? Numbers.grouped(value)
        : Numbers.rounded(value, 15);
  }
}
