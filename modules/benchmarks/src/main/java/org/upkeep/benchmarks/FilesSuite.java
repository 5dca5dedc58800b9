package org.upkeep.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilderHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.upkeep.io.ModelFiles;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variables;

/** Reading and writing model files of a million columns, beside OR-Tools' own code. */
public final class FilesSuite implements Suite {
  private static final int COLUMNS = 1_000_000;
  private static final int COLUMNS_A_ROW = 5;
  private static final int TERMS_A_ROW = 25;
  private static final int SHRINK = 4;

  private record Speed(double write, double read) {}

  @Override
  public String name() {
    return "files";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    Path folder = Files.createTempDirectory("upkeep-files");
    try {
      measure(card, folder);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static void measure(Scorecard card, Path folder) throws Exception {
    Path mps = folder.resolve("model.mps");
    Path lp = folder.resolve("model.lp");
    Speed small = ours(model(COLUMNS / SHRINK), mps, 1);
    LinearModel model = model(COLUMNS);
    card.note(model.size().orElseThrow().toString());
    Speed ours = ours(model, mps, 0);
    show(card, "Upkeep, MPS", ours, mps);
    show(card, "Upkeep, LP", ours(model, lp, 0), lp);
    Path theirFile = folder.resolve("or-tools.mps");
    Speed theirs = theirs(model, theirFile, mps);
    show(card, "OR-Tools, MPS", theirs, theirFile);
    card.atLeast("writing, times as fast as OR-Tools", theirs.write() / ours.write(), 3);
    card.atLeast("reading, times as fast as OR-Tools", theirs.read() / ours.read(), 3);
    String growth = ", time a nonzero over that at a quarter of the size";
    card.atMost("writing" + growth, ours.write() / small.write() / SHRINK, 1.5);
    card.atMost("reading" + growth, ours.read() / small.read() / SHRINK, 1.5);
    int converted =
        (convertsInOneGigabyte(mps, lp) ? 1 : 0) + (convertsInOneGigabyte(lp, mps) ? 1 : 0);
    card.atLeast("conversions, MPS to LP and back, that fit a heap of 1 GB", converted, 2);
  }

  private static void show(Scorecard card, String who, Speed speed, Path file) throws IOException {
    card.seconds(who + ", writing " + Files.size(file) / 1_000_000 + " MB", speed.write());
    card.seconds(who + ", reading", speed.read());
  }

  private static Speed ours(LinearModel model, Path file, int warmUps) throws Exception {
    double write = Timing.median(warmUps, 3, () -> ModelFiles.write(model, file));
    double read = Timing.median(warmUps, 3, () -> ModelFiles.read(file));
    return new Speed(write, read);
  }

  /** Both readers get Upkeep's file. OR-Tools takes it as a string, since its file import fails. */
  private static Speed theirs(LinearModel model, Path output, Path input) throws Exception {
    Loader.loadNativeLibraries();
    ModelBuilderHelper source = copy(model);
    double write =
        Timing.median(0, 3, () -> Files.writeString(output, source.exportToMpsString(false)));
    source.delete();
    var targets = new ArrayList<ModelBuilderHelper>();
    double read =
        Timing.median(
            0,
            3,
            () -> {
              targets.add(0, new ModelBuilderHelper());
              return targets.get(0).importFromMpsString(Files.readString(input));
            });
    if (targets.get(0).numVariables() != model.columnCount()) {
      throw new IllegalStateException("OR-Tools did not read " + input);
    }
    targets.forEach(ModelBuilderHelper::delete);
    return new Speed(write, read);
  }

  private static boolean convertsInOneGigabyte(Path from, Path to) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command =
        new ArrayList<>(List.of(java, "-Xmx1g", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("org.upkeep.cli.Main", "export", from.toString(), "-o", to.toString()));
    return new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor()
        == 0;
  }

  /** Terms are scattered at random, the worst case for caches. OR-Tools keeps only six digits. */
  private static LinearModel model(int columns) {
    var random = new SplittableRandom(1);
    ModelBuilder model = LinearModel.builder("scattered");
    Variables x = model.reals("x", columns).between(0, 10);
    var cost = new Sum();
    for (int j = 0; j < columns; j++) {
      cost.add(sixDigits(random), x.at(j));
    }
    model.minimize(cost);
    for (int i = 0; i < columns / COLUMNS_A_ROW; i++) {
      var terms = new Sum();
      int stride = columns / TERMS_A_ROW;
      for (int k = 0; k < TERMS_A_ROW; k++) {
        terms.add(sixDigits(random), x.at(k * stride + random.nextInt(stride)));
      }
      model.require("cover", i, terms.atLeast(sixDigits(random)));
    }
    return model.build();
  }

  private static double sixDigits(SplittableRandom random) {
    return random.nextInt(100_000, 1_000_000) / 1e4;
  }

  private static ModelBuilderHelper copy(LinearModel model) {
    var copy = new ModelBuilderHelper();
    for (int j = 0; j < model.columnCount(); j++) {
      copy.addVar();
      copy.setVarName(j, model.columnName(j));
      copy.setVarLowerBound(j, model.lower(j));
      copy.setVarUpperBound(j, model.upper(j));
      copy.setVarObjectiveCoefficient(j, model.cost(j));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      copy.addLinearConstraint();
      copy.setConstraintName(i, model.rowName(i));
      copy.setConstraintLowerBound(i, model.rowLower(i));
      copy.setConstraintUpperBound(i, model.rowUpper(i));
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        copy.addConstraintTerm(i, model.column(k), model.coefficient(k));
      }
    }
    return copy;
  }
}
