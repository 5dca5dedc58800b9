package org.upkeep.fields;

/**
 * Converts between a value and the record that files hold for it.
 *
 * @param <T> the type in memory
 * @param <S> the type in files
 */
public interface Codec<T, S extends Record> {
  /** Returns the type in files. */
  Class<S> storedType();

  /** Returns the value, or throws {@link org.upkeep.InvalidInputException}. */
  T read(S stored);

  /** Returns what to store. */
  S write(T value);
}
