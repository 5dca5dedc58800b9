package org.upkeep.study.internal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Consumer;
import org.upkeep.io.internal.text.AtomicFile;

/**
 * Where a solver's log goes. Each line is appended on its own, so the file is always up to date,
 * and workers can share it.
 *
 * @param name a file, or {@link #STANDARD_ERROR}
 */
public record LogFile(String name) implements Consumer<String> {
  public static final String STANDARD_ERROR = "-";

  /** Empties the file, unless it is one of the inputs. */
  public void begin(Collection<Path> inputs) {
    if (!name.equals(STANDARD_ERROR)) {
      AtomicFile.requireWritable(Path.of(name), inputs);
      AtomicFile.write(Path.of(name), "");
    }
  }

  @Override
  public void accept(String line) {
    if (name.equals(STANDARD_ERROR)) {
      System.err.println(line);
      return;
    }
    // Unlike a channel, this stream still writes once the solver's thread has been interrupted.
    try (var file = new FileOutputStream(name, true)) {
      file.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      System.err.println(line);
    }
  }
}
