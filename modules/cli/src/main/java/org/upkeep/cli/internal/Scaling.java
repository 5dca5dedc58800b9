package org.upkeep.cli.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Warning;

/** The sizes of a model's numbers, which are the usual cause when solvers disagree. */
record Scaling(List<Scaling.Range> ranges) {
  /** Solvers work to about 1e-7 in 16 digits, which leaves nine for the spread of the data. */
  private static final double WIDEST = 1e9;

  /** The smallest and largest size in one part of a model, leaving out zeros and infinities. */
  record Range(String part, double smallest, double largest) {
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

  static Scaling of(LinearModel model) {
    int columns = model.columnCount();
    return new Scaling(
        Stream.of(
                range("matrix", model.nonzeroCount(), model::coefficient),
                range("objective", columns, model::cost),
                range("bounds", columns, model::lower, model::upper),
                range("right-hand sides", model.rowCount(), model::rowLower, model::rowUpper))
            .flatMap(Optional::stream)
            .toList());
  }

  Optional<String> warning() {
    String faults =
        ranges.stream().flatMap(each -> each.fault().stream()).collect(joining(", and "));
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the model is badly scaled: "
                + faults
                + "; solvers may differ on it, so change units or tighten big-M values");
  }

  Map<String, Object> fields() {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("ranges", ranges);
    warning().ifPresent(text -> fields.put("scalingWarning", text));
    return fields;
  }

  List<Block> blocks() {
    var blocks = new ArrayList<Block>();
    var rows =
        ranges.stream()
            .map(each -> List.<Object>of(each.part, each.smallest, each.largest))
            .toList();
    blocks.add(new Table("Coefficient ranges", List.of("part", "smallest", "largest"), rows));
    warning().ifPresent(text -> blocks.add(new Warning(text + ".")));
    return blocks;
  }

  private static Optional<Range> range(String part, int count, IntToDoubleFunction... values) {
    DoubleSummaryStatistics sizes =
        Stream.of(values)
            .flatMapToDouble(each -> IntStream.range(0, count).mapToDouble(each))
            .map(Math::abs)
            .filter(size -> size > 0 && Double.isFinite(size))
            .summaryStatistics();
    return sizes.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Range(part, sizes.getMin(), sizes.getMax()));
  }
}
