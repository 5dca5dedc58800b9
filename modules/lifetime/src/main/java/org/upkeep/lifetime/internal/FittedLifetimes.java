package org.upkeep.lifetime.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;

/**
 * The fits within a problem's records and lists. Equal fits are one, since they share their doubt.
 */
public final class FittedLifetimes {
  private FittedLifetimes() {}

  /** Returns the fits that know their records, in the order of the problem's fields. */
  public static Set<Fit> in(Object problem) {
    var fits = new LinkedHashSet<Fit>();
    mapped(
        problem,
        fit -> {
          if (!fit.sample().isEmpty()) {
            fits.add(fit);
          }
          return fit;
        });
    return fits;
  }

  /** Returns the problem with other lifetimes for its fits, checked by its own constructors. */
  @SuppressWarnings("unchecked") // A record is rebuilt by its own constructor.
  public static <T> T replaced(T problem, Map<Fit, Lifetime> lifetimes) {
    return (T) Objects.requireNonNull(mapped(problem, fit -> lifetimes.getOrDefault(fit, fit)));
  }

  /** Returns the very same object if nothing within it changes. */
  private static @Nullable Object mapped(@Nullable Object value, Function<Fit, Lifetime> change) {
    if (value instanceof Fit fit) {
      return change.apply(fit);
    }
    if (!(value instanceof List<?> || value instanceof Record)) {
      return value;
    }
    List<? extends @Nullable Object> parts =
        value instanceof List<?> list ? list : components(value);
    var changed = new ArrayList<@Nullable Object>();
    boolean same = true;
    for (Object part : parts) {
      Object next = mapped(part, change);
      changed.add(next);
      same &= next == part;
    }
    if (same) {
      return value;
    }
    return value instanceof List<?> ? changed : rebuilt(value.getClass(), changed);
  }

  private static List<@Nullable Object> components(Object record) {
    var values = new ArrayList<@Nullable Object>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.trySetAccessible();
        values.add(accessor.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read a " + record.getClass().getSimpleName(), e);
    }
    return values;
  }

  private static Object rebuilt(Class<?> type, List<@Nullable Object> values) {
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.trySetAccessible();
      return constructor.newInstance(values.toArray());
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException
          && e.getCause() instanceof InvalidInputException invalid) {
        throw invalid;
      }
      throw new IllegalStateException("cannot make a " + type.getSimpleName(), e);
    }
  }
}
