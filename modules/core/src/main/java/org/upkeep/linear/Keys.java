package org.upkeep.linear;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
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
  /** 2^32 over the golden ratio, whose multiples spread evenly. */
  private static final int SPREAD = 0x9E3779B9;

  /**
   * A record's accessors, or none if they cannot be called.
   *
   * @param plainEquals whether equal keys have equal components: the compiler's own {@code equals}
   *     is final, and a written one is not
   */
  private record Shape(List<Method> accessors, boolean plainEquals) {}

  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          var accessors =
              Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
          boolean plainEquals =
              Arrays.stream(type.getDeclaredMethods())
                  .anyMatch(
                      m -> m.getName().equals("equals") && Modifier.isFinal(m.getModifiers()));
          return accessors.stream().allMatch(Method::trySetAccessible)
              ? new Shape(accessors, plainEquals)
              : new Shape(List.of(), false);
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

  /** Returns a hash in which keys that differ in any component are far apart. */
  static int hash(@Nullable Object key) {
    int hash = 0;
    if (key instanceof List<?> list) {
      for (Object entry : list) {
        hash = mix(hash + hash(entry)) + 1;
      }
    } else if (key instanceof Record && SHAPES.get(key.getClass()).plainEquals()) {
      for (Method accessor : SHAPES.get(key.getClass()).accessors()) {
        hash = mix(hash + hash(read(accessor, key))) + 1;
      }
    } else {
      hash = Objects.hashCode(key);
    }
    return mix(hash);
  }

  private static int mix(int hash) {
    int spread = hash * SPREAD;
    return spread ^ (spread >>> Short.SIZE);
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
        && !SHAPES.get(key.getClass()).accessors().isEmpty()) {
      SHAPES
          .get(key.getClass())
          .accessors()
          .forEach(accessor -> addParts(read(accessor, key), parts));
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
