package org.upkeep.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.upkeep.Problem;

/** A kind of instance file. Found by {@link java.util.ServiceLoader}. */
public interface Family {
  /** Returns the {@code kind} of its files. */
  String kind();

  /** Returns the question that it answers, in one line. */
  String summary();

  /** Returns the record that a file is read into, by the rules in {@link org.upkeep.fields}. */
  Class<? extends Problem<?>> problemType();

  /**
   * Returns the type of {@link org.upkeep.view.Analysis#figures}. A stored plan has these fields
   * too, and they are passed over when it is read, since they are computed afresh.
   */
  Class<? extends Record> figuresType();

  /** Returns a random problem that grows with {@code size}, and is the same for the same seed. */
  Problem<?> generate(int size, long seed);

  /** Returns commented YAML that solves as it stands: {@code starter.yaml}, beside this class. */
  default String starter() {
    try (InputStream in = getClass().getResourceAsStream("starter.yaml")) {
      return new String(Objects.requireNonNull(in, "no starter.yaml").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
