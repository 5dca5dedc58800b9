package org.upkeep.io;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.InstanceDocument;
import org.upkeep.io.internal.Setting;

/** Reads and writes problems as JSON or YAML. The problem's family must be on the class path. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads an instance.
   *
   * @param settings changes to make first, such as {@code components[1].price=90}
   * @throws InvalidInputException naming the file, the line and the cause
   */
  public static Problem<?> read(Path file, String... settings) {
    return read(file, Problem.class, settings);
  }

  /** Reads an instance that must be of a certain type. */
  public static <T> T read(Path file, Class<T> type, String... settings) {
    Input input = InstanceDocument.read(file).with(Setting.parseAll(List.of(settings))).bind();
    input.notes().forEach(text -> log(Level.INFO, text));
    input.readingWarnings().forEach(text -> log(Level.WARNING, text));
    if (!type.isInstance(input.problem())) {
      throw new InvalidInputException(file + " does not hold a " + type.getSimpleName());
    }
    return type.cast(input.problem());
  }

  /**
   * Writes an instance, as YAML if the name ends in {@code .yaml} or {@code .yml}, or else JSON.
   */
  public static void write(Problem<?> problem, Path file) {
    Encoder.save(InstanceDocument.fields(problem, Map.of()), file);
  }

  private static void log(Level level, String text) {
    System.getLogger("org.upkeep.io").log(level, text);
  }
}
