package org.upkeep.mixedfleet.internal.formulation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.upkeep.Formulation;
import org.upkeep.Size;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.mixedfleet.AssetType;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.mixedfleet.MixedFleetPlan;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Heap;

/** The ways to solve a mixed fleet. */
public final class Formulations {
  /** A column with its key and its row, and a nonzero with the sum that it is gathered in. */
  private static final double BYTES_A_COLUMN = 500;

  private static final double BYTES_A_NONZERO = 50;

  /** What is minimised. */
  public enum Objective {
    COST,
    EMISSIONS
  }

  private Formulations() {}

  public static List<Formulation<MixedFleetPlan>> of(MixedFleet problem, Objective objective) {
    Supplier<FleetData> data = () -> new FleetData(problem, objective);
    return List.of(
        formulation("lives", data, estimate(problem, true), LivesModel::new),
        formulation("flow", data, estimate(problem, false), FlowModel::new));
  }

  private static Formulation<MixedFleetPlan> formulation(
      String name,
      Supplier<FleetData> data,
      Size size,
      BiFunction<ModelBuilder, FleetData, FleetModel> rows) {
    return Formulation.<MixedFleetPlan>exact(
            name,
            LinearModel.class,
            () -> {
              Heap.require(
                  name + ", with " + size + ",",
                  BYTES_A_COLUMN * (double) size.columns()
                      + BYTES_A_NONZERO * (double) size.nonzeros());
              return encode(name, data.get(), rows);
            })
        .estimated(size);
  }

  private static Encoding<Point, MixedFleetPlan> encode(
      String name, FleetData data, BiFunction<ModelBuilder, FleetData, FleetModel> rows) {
    ModelBuilder builder = LinearModel.builder(name);
    FleetModel variables = rows.apply(builder, data);
    LinearModel model = builder.build();
    return new Encoding<Point, MixedFleetPlan>(model, point -> variables.read(point).plan(data))
        .withStart(
            options -> QuickPlan.find(data, options).map(quick -> point(model, variables, quick)))
        .withEncoder(plan -> point(model, variables, Counts.of(plan, data)));
  }

  private static Point point(LinearModel model, FleetModel variables, Counts plan) {
    double[] values = new double[model.columnCount()];
    variables.assign(plan, (variable, value) -> values[variable.column()] = value);
    return Point.of(model, values);
  }

  /**
   * A count of assets is in a row or two of each period that it covers, and in each entry's cut.
   */
  private static Size estimate(MixedFleet problem, boolean byLives) {
    long periods = problem.horizon();
    long rows = periods * (problem.demandByDuty().size() + 2);
    long columns = periods;
    long nonzeros = 0;
    for (AssetType type : problem.types()) {
      long ages = Math.min(type.maxAge(), periods);
      long counts = ages * periods;
      long entries =
          problem.types().stream()
              .filter(other -> other.entryCost() > 0 && other.duty().equals(type.duty()))
              .count();
      long entryRows = type.entryCost() > 0 ? 3 * periods : 0;
      rows += 2 * periods + entryRows + (byLives ? periods : counts);
      columns += counts + 2 * periods;
      nonzeros +=
          counts * ((1 + entries) * (byLives ? (ages + 1) / 2 : 1) + 2)
              + 6 * periods
              + entryRows * periods / 3;
    }
    return new Size(rows, columns, nonzeros, columns);
  }
}
