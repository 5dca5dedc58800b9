package org.upkeep.io.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.upkeep.InvalidInputException;
import org.upkeep.io.ModelFiles;

/** The one place that turns a path into a problem. */
public final class Inputs {
  private Inputs() {}

  /** Reads an instance, with these settings applied, or a model file. */
  public static Input read(Path file, List<Setting> settings) {
    if (!ModelFiles.isModel(file)) {
      return InstanceDocument.read(file).with(settings).bind();
    }
    if (!settings.isEmpty()) {
      throw new InvalidInputException(file + ": --set changes instances, and not MPS or LP files");
    }
    ModelFiles.Contents contents = ModelFiles.read(file);
    Optional<String> name = Optional.of(contents.model().name()).filter(text -> !text.isEmpty());
    return new Input(contents.asProblem(), name, Optional.empty(), List.of(), List.of(file));
  }

  /** Returns whether a file in a folder is, by its ending, one that {@link #read} takes. */
  public static boolean isReadable(Path file) {
    return Trees.isYaml(file) || Trees.hasEnding(file, ".json") || ModelFiles.isModel(file);
  }
}
