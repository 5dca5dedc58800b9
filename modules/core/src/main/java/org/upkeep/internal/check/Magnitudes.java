package org.upkeep.internal.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Numbers;

/**
 * The sizes of a model's numbers, which are the usual cause when solvers disagree.
 *
 * @param hasBigM whether an integer's tolerance is worth a good part of another variable in its row
 */
public record Magnitudes(List<Magnitudes.Range> ranges, boolean hasBigM) {
  /** Solvers work to about 1e-7 in 16 digits, which leaves nine for the spread of the data. */
  private static final double WIDEST = 1e9;

  /** Above this, some solvers take a fraction for zero, and then drop the node that it was in. */
  private static final double BIG_M = 1e6;

  /** The smallest and largest size in one part of a model, leaving out zeros and infinities. */
  public record Range(String part, double smallest, double largest) {
    /** Returns what is wrong with it, if anything. */
    Optional<String> fault() {
      boolean multiplies = part.equals("matrix") || part.equals("objective");
      if (multiplies && largest >= WIDEST * smallest) {
        long orders = Math.round(Math.log10(largest) - Math.log10(smallest));
        return Optional.of("the " + part + " spans " + orders + " orders of magnitude");
      }
      if (largest >= WIDEST) {
        return Optional.of("a number in the " + part + " is as large as " + Numbers.brief(largest));
      }
      return multiplies && smallest <= 1 / WIDEST
          ? Optional.of("a number in the " + part + " is as small as " + Numbers.brief(smallest))
          : Optional.empty();
    }
  }

  public static Magnitudes of(LinearModel model) {
    var ranges = new ArrayList<Range>();
    range("matrix", model.nonzeroCount(), model::coefficient).ifPresent(ranges::add);
    range("objective", model.columnCount(), model::cost).ifPresent(ranges::add);
    range("bounds", model.columnCount(), model::lower, model::upper).ifPresent(ranges::add);
    range("right-hand sides", model.rowCount(), model::rowLower, model::rowUpper)
        .ifPresent(ranges::add);
    return new Magnitudes(ranges, hasBigM(model));
  }

  /** Returns whether a solver's word on this model is in doubt. */
  public boolean isDelicate() {
    return hasBigM || warning().isPresent();
  }

  public Optional<String> warning() {
    String faults =
        ranges.stream().flatMap(each -> each.fault().stream()).collect(joining(", and "));
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the model is badly scaled: "
                + faults
                + "; solvers may differ on it, so change units or tighten big-M values");
  }

  private static Optional<Range> range(String part, int count, IntToDoubleFunction... values) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (IntToDoubleFunction value : values) {
      for (int k = 0; k < count; k++) {
        double size = Math.abs(value.applyAsDouble(k));
        if (size > 0 && Double.isFinite(size)) {
          smallest = Math.min(smallest, size);
          largest = Math.max(largest, size);
        }
      }
    }
    return largest == 0 ? Optional.empty() : Optional.of(new Range(part, smallest, largest));
  }

  private static boolean hasBigM(LinearModel model) {
    for (int i = 0; i < model.rowCount(); i++) {
      double largestInteger = 0;
      double smallest = Double.POSITIVE_INFINITY;
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        double size = Math.abs(model.coefficient(k));
        smallest = Math.min(smallest, size);
        largestInteger = Math.max(largestInteger, model.isInteger(model.column(k)) ? size : 0);
      }
      if (largestInteger > BIG_M * smallest) {
        return true;
      }
    }
    return false;
  }
}
