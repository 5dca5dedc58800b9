package org.upkeep.benchmarks;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.upkeep.adapter.Program;
import org.upkeep.internal.run.Installed;
import org.upkeep.linear.Keys;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variables;
import org.upkeep.ortools.internal.LoadedProgram;

/**
 * What the modelling layer costs: one random LP, built term by term through each API. Ours names
 * every variable and row; OR-Tools' are given no names, which is their fastest.
 */
public final class ModellingSuite implements Suite {
  private static final int COLUMNS = 1_000_000;
  private static final int ROWS = 500_000;
  private static final int TERMS = 10;
  private static final int ROUNDS = 5;

  @Override
  public String name() {
    return "modelling";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    Optional<String> unavailable = Installed.solver("glop").unavailable();
    if (unavailable.isPresent()) {
      card.note("skipped: " + unavailable.get());
      return;
    }
    var data = new Data();
    card.seconds("Upkeep, first build in a cold JVM", Timing.once(data::build));
    card.note(data.build().toString());
    double[] seconds =
        medians(
            List.of(
                data::build,
                data::buildAndHandOver,
                data::modelBuilder,
                data::mpSolver,
                data::buildByKeys));
    card.seconds("Upkeep, build", seconds[0]);
    card.seconds("Upkeep, build and hand over to GLOP", seconds[1]);
    card.seconds("Upkeep, build by record keys", seconds[4]);
    card.seconds("OR-Tools ModelBuilder", seconds[2]);
    card.seconds("direct MPSolver calls", seconds[3]);
    card.atMost("build / ModelBuilder", seconds[0] / seconds[2], 0.25);
    card.atMost("build and hand over / MPSolver", seconds[1] / seconds[3], 1.3);
  }

  /** Times the ways in turn, so that drift touches all alike. Freeing a model is not timed. */
  private static double[] medians(List<Callable<Object>> ways) throws Exception {
    double[][] seconds = new double[ways.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int way = 0; way < ways.size(); way++) {
        collectGarbage();
        long start = System.nanoTime();
        Object model = ways.get(way).call();
        seconds[way][round] = (System.nanoTime() - start) / 1e9;
        if (model instanceof AutoCloseable nativeMemory) {
          nativeMemory.close();
        }
      }
    }
    Arrays.stream(seconds).forEach(Arrays::sort);
    return Arrays.stream(seconds).mapToDouble(times -> times[ROUNDS / 2]).toArray();
  }

  /** OR-Tools' objects have finalisers, so they take two collections to go. */
  private static void collectGarbage() {
    System.gc();
    System.runFinalization();
    System.gc();
  }

  private static final class Data {
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] cost = random.doubles(COLUMNS, 1, 2).toArray();
    private final double[] value = random.doubles((long) ROWS * TERMS, 1, 2).toArray();
    private final int[] column = new int[ROWS * TERMS];

    /** A row takes one column from each tenth, so none is repeated. */
    Data() {
      Arrays.setAll(column, k -> k % TERMS * (COLUMNS / TERMS) + random.nextInt(COLUMNS / TERMS));
    }

    LinearModel build() {
      var model = LinearModel.builder("random");
      Variables x = model.reals("x", COLUMNS).between(0, 10);
      for (int i = 0; i < ROWS; i++) {
        var row = new Sum();
        for (int k = i * TERMS; k < (i + 1) * TERMS; k++) {
          row.add(value[k], x.at(column[k]));
        }
        model.require("row", i, row.atLeast(1));
      }
      var objective = new Sum();
      for (int j = 0; j < COLUMNS; j++) {
        objective.add(cost[j], x.at(j));
      }
      model.minimize(objective);
      return model.build();
    }

    /** The same model, with each term found by a record of two indices. */
    LinearModel buildByKeys() {
      record Cell(int block, int offset) {}
      int side = (int) Math.sqrt(COLUMNS);
      var model = LinearModel.builder("random");
      var x =
          model
              .reals("x", Keys.product(Keys.range(side), Keys.range(side), Cell::new))
              .between(0, 10);
      model.require(
          "row",
          Keys.range(ROWS),
          i -> {
            var row = new Sum();
            for (int k = i * TERMS; k < (i + 1) * TERMS; k++) {
              row.add(value[k], x.at(new Cell(column[k] / side, column[k] % side)));
            }
            return row.atLeast(1);
          });
      model.minimize(x.sum(cell -> cost[cell.block() * side + cell.offset()]));
      return model.build();
    }

    AutoCloseable buildAndHandOver() {
      return new LoadedProgram("GLOP", Program.of(build()));
    }

    AutoCloseable modelBuilder() {
      var model = new ModelBuilder();
      var x = new Variable[COLUMNS];
      Arrays.setAll(x, j -> model.newNumVar(0, 10, ""));
      for (int i = 0; i < ROWS; i++) {
        LinearExprBuilder row = LinearExpr.newBuilder();
        for (int k = i * TERMS; k < (i + 1) * TERMS; k++) {
          row.addTerm(x[column[k]], value[k]);
        }
        model.addGreaterOrEqual(row, 1);
      }
      model.minimize(LinearExpr.weightedSum(x, cost));
      return model.getHelper()::delete;
    }

    AutoCloseable mpSolver() {
      MPSolver solver = MPSolver.createSolver("GLOP");
      MPObjective objective = solver.objective();
      var x = new MPVariable[COLUMNS];
      for (int j = 0; j < COLUMNS; j++) {
        x[j] = solver.makeNumVar(0, 10, "");
        objective.setCoefficient(x[j], cost[j]);
      }
      for (int i = 0; i < ROWS; i++) {
        MPConstraint row = solver.makeConstraint(1, Double.POSITIVE_INFINITY);
        for (int k = i * TERMS; k < (i + 1) * TERMS; k++) {
          row.setCoefficient(x[column[k]], value[k]);
        }
      }
      return solver::delete;
    }
  }
}
