package org.upkeep.linear;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Index sets for {@link KeyedVariables} and for rows. Any collection of distinct, immutable keys is
 * one; these methods make the common kinds.
 *
 * <p>A key names its variable or row. A record gives its components and a list its entries, as in
 * {@code ship(Leeds,York)}. Anything else gives its {@code toString}, and so does a record that
 * defines its own.
 */
public final class Keys {
  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          var accessors =
              Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
          return accessors.stream().allMatch(Method::trySetAccessible) ? accessors : List.of();
        }
      };

  private Keys() {}

  /** Returns 0 to {@code count - 1}. */
  public static List<Integer> range(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  /**
   * Returns a key for each pair, with the second part changing fastest: {@code product(sites,
   * towns, Route::new)}. For more dimensions, let one side be a product itself.
   */
  public static <A, B, K> List<K> product(
      Collection<A> first, Collection<B> second, BiFunction<? super A, ? super B, K> key) {
    return first.stream().flatMap(a -> second.stream().map(b -> key.apply(a, b))).toList();
  }

  static String name(String stem, Object key) {
    return stem + "(" + String.join(",", parts(key)) + ")";
  }

  static List<String> parts(Object key) {
    var parts = new ArrayList<String>();
    addParts(key, parts);
    return parts;
  }

  private static void addParts(@Nullable Object key, List<String> parts) {
    String text = String.valueOf(key);
    if (key instanceof List<?> list) {
      list.forEach(entry -> addParts(entry, parts));
    } else if (key instanceof Record
        && text.startsWith(key.getClass().getSimpleName() + "[")
        && !ACCESSORS.get(key.getClass()).isEmpty()) {
      ACCESSORS.get(key.getClass()).forEach(accessor -> addParts(read(accessor, key), parts));
    } else {
      parts.add(text);
    }
  }

  private static @Nullable Object read(Method accessor, Object key) {
    try {
      return accessor.invoke(key);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "cannot read " + accessor.getName() + " of the key " + key, e);
    }
  }
}
