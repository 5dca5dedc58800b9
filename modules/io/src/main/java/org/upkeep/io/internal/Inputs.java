package org.upkeep.io.internal;

import java.nio.file.Path;
import java.util.List;

/** The one place that turns a path into a problem. */
public final class Inputs {
  private Inputs() {}

  /** Reads an instance, with these settings applied. */
  public static Input read(Path file, List<Setting> settings) {
    return InstanceDocument.read(file).with(settings).bind();
  }

  /** Returns whether a file in a folder is, by its ending, one that {@link #read} takes. */
  public static boolean isReadable(Path file) {
    return Trees.isYaml(file) || Trees.hasEnding(file, ".json");
  }
}
