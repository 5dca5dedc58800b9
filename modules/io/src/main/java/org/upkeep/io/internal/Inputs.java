package org.upkeep.io.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.io.ModelFiles;
import org.upkeep.io.internal.model.FileKind;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.TextFile;

/** The one place that turns a path into a problem. */
public final class Inputs {
  private Inputs() {}

  /** Reads an instance, with these settings applied, or a model file. */
  public static Input read(Path file, List<Setting> settings) {
    if (!FileKind.of(file).isModel()) {
      return InstanceDocument.read(file).with(settings).bind();
    }
    if (!settings.isEmpty()) {
      throw new InvalidInputException(file + ": --set changes instances, and not MPS or LP files");
    }
    ModelFiles.Contents contents = ModelFiles.read(file);
    Optional<String> name = Optional.of(contents.model().name()).filter(text -> !text.isEmpty());
    return new Input(
        contents.asProblem(), name, Optional.empty(), List.of(), List.of(), List.of(file));
  }

  /**
   * Returns these files, and the instances and models in these folders at any depth, in a fixed
   * order and each once. A folder's other files, such as solutions, are passed over.
   */
  public static List<Path> find(List<Path> paths) {
    var found = new LinkedHashMap<Path, Path>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? within(path) : List.of(path)) {
        found.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(found.values());
  }

  private static List<Path> within(Path folder) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && isReadable(file) && !isOtherData(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InvalidInputException(folder + ": cannot read the folder: " + TextFile.reason(e));
    } catch (UncheckedIOException e) {
      throw new InvalidInputException(
          folder
              + ": cannot read the folder: "
              + TextFile.reason(Objects.requireNonNull(e.getCause())));
    }
  }

  /** A broken file may be a broken instance, so it is kept, and reading it says what is wrong. */
  private static boolean isOtherData(Path file) {
    try {
      return (Trees.isYaml(file) || TextFile.hasEnding(file, ".json"))
          && !(Trees.read(file, Origin.of(file)) instanceof Node.Mapping root
              && root.get("kind").isPresent());
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** A file in a folder goes by its ending; with none, or only a packer's, by its content. */
  private static boolean isReadable(Path file) {
    if (Trees.isYaml(file) || TextFile.hasEnding(file, ".json") || FileKind.named(file).isModel()) {
      return true;
    }
    try {
      return String.valueOf(file.getFileName()).matches("(?is)[^.]+|.*\\.(gz|bz2|xz)")
          && FileKind.of(file).isModel();
    } catch (InvalidInputException damaged) {
      return true;
    }
  }
}
