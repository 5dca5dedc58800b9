package org.upkeep.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.internal.model.LinearProblem;
import org.upkeep.io.internal.model.Export;
import org.upkeep.io.internal.model.FileKind;
import org.upkeep.io.internal.model.LpReader;
import org.upkeep.io.internal.model.LpWriter;
import org.upkeep.io.internal.model.MpsReader;
import org.upkeep.io.internal.model.MpsWriter;
import org.upkeep.io.internal.model.SolReader;
import org.upkeep.io.internal.text.FileBytes;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/**
 * Linear models as MPS and CPLEX LP files. Reading goes by a file's content. Writing goes by its
 * ending: {@code .mps} or {@code .lp}, either with {@code .gz}.
 *
 * <pre>{@code
 * LinearModel model = ModelFiles.read(Path.of("plant.mps.gz")).model();
 * ModelFiles.write(model, Path.of("plant.lp"));
 * }</pre>
 *
 * <p>A file that is missing, damaged or cut short, or that holds more than a linear model can, is
 * an {@link InvalidInputException} that gives the line and the cause.
 */
public final class ModelFiles {
  private static final Pattern ENDING = Pattern.compile("(?i)\\.(?:(mps)|lp)(\\.gz)?$");

  /**
   * What a model file holds.
   *
   * @param model the model
   * @param warnings the places where another tool might read a different model
   */
  public record Contents(LinearModel model, List<String> warnings) {
    /** Copies the warnings. */
    public Contents {
      warnings = List.copyOf(warnings);
    }

    /** Returns the model as a problem that carries the warnings. */
    public Problem<Point> asProblem() {
      return LinearProblem.of(model, warnings);
    }
  }

  private ModelFiles() {}

  /** Returns whether a file's ending is that of a model file. */
  public static boolean isModel(Path file) {
    return ENDING.matcher(file.toString()).find();
  }

  /** Reads a model, whatever its name, plain or packed by gzip, bzip2 or xz. */
  public static Contents read(Path file) {
    return switch (FileKind.of(file)) {
      case MPS -> MpsReader.read(file);
      case LP -> LpReader.read(file);
      default ->
          throw new InvalidInputException(
              file
                  + (Files.exists(file)
                      ? ": this is neither an MPS nor an LP file"
                      : ": no such file"));
    };
  }

  /**
   * Writes a model, so that {@link #read} gives it back with every digit. Names that some reader
   * would refuse are changed, and the bounds of integer variables are rounded inward.
   *
   * @return what the file's user should know, such as which names were changed
   */
  public static List<String> write(LinearModel model, Path file) {
    return write(model, file, false);
  }

  /**
   * Writes a model as {@link #write} does, except that in MPS a maximised objective is negated and
   * minimised. GLPK and CBC need that, and their optimum then has the opposite sign. In both
   * formats, constructs are rewritten with binaries, and an upper bound that is below its lower
   * bound becomes a row.
   */
  public static List<String> writePortable(LinearModel model, Path file) {
    return write(model, file, true);
  }

  /**
   * Reads the solution file that Gurobi, CPLEX, SCIP, CBC, GLPK or HiGHS wrote for a model.
   * Variables go by their own names or by those that {@link #write} gave them, and any left out are
   * zero. The point is not checked: see {@link Problem#evaluate}.
   */
  public static Point readSolution(Path file, LinearModel model) {
    return SolReader.read(file, model).point();
  }

  private static List<String> write(LinearModel model, Path file, boolean portable) {
    Matcher ending = ending(file);
    var export = Export.of(model, portable);
    FileBytes.write(
        file,
        out -> {
          if (ending.group(1) != null) {
            MpsWriter.write(export, portable, out);
          } else {
            LpWriter.write(export, out);
          }
        });
    return export.notes();
  }

  private static Matcher ending(Path file) {
    Matcher ending = ENDING.matcher(file.toString());
    if (!ending.find()) {
      throw new InvalidInputException(
          file + ": a model file's name must end in .mps, .lp, .mps.gz or .lp.gz");
    }
    return ending;
  }
}
