package org.upkeep.io.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Outcome;
import org.upkeep.fields.Codec;
import org.upkeep.fields.Default;
import org.upkeep.fields.Inline;
import org.upkeep.fields.StoredBy;
import org.upkeep.fields.Tagged;
import org.upkeep.support.Words;

/** Finds the {@link Shape} of a Java type. */
public final class Shapes {
  private static final Map<Type, Shape> KNOWN = new ConcurrentHashMap<>();

  static {
    know(Shape.Simple.NUMBER, double.class, Double.class);
    know(Shape.Simple.INT, int.class, Integer.class);
    know(Shape.Simple.LONG, long.class, Long.class);
    know(Shape.Simple.TRUTH, boolean.class, Boolean.class);
    know(Shape.Simple.TEXT, String.class, String.class);
  }

  private Shapes() {}

  public static Shape of(Type type) {
    Shape shape = KNOWN.get(type);
    if (shape == null) {
      // Not computeIfAbsent: describing a type describes the types within it.
      shape = describe(type);
      KNOWN.put(type, shape);
    }
    return shape;
  }

  /** Returns the shape of a value, which is its interface's if that is tagged or converted. */
  static Shape ofValue(Object value) {
    for (Class<?> face : value.getClass().getInterfaces()) {
      if (face.isAnnotationPresent(StoredBy.class) || face.isAnnotationPresent(Tagged.class)) {
        return of(face);
      }
    }
    return of(value.getClass());
  }

  /** Returns the names of the fields that files hold for a type. */
  public static List<String> fieldNames(Class<?> type) {
    Shape shape = of(type) instanceof Shape.Converted converted ? converted.stored() : of(type);
    return shape instanceof Shape.Struct struct ? struct.names() : List.of();
  }

  private static void know(Shape shape, Class<?> primitive, Class<?> boxed) {
    KNOWN.put(primitive, shape);
    KNOWN.put(boxed, shape);
  }

  private static Shape describe(Type type) {
    if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
      return new Shape.ListOf(of(generic.getActualTypeArguments()[0]));
    }
    if (type instanceof ParameterizedType generic && generic.getRawType() == Map.class) {
      return new Shape.MapOf(of(generic.getActualTypeArguments()[1]));
    }
    if (type instanceof Class<?> plain) {
      StoredBy storedBy = plain.getAnnotation(StoredBy.class);
      if (storedBy != null) {
        Codec<?, ?> codec = instantiate(storedBy.value());
        return converted(codec);
      }
      if (plain == Outcome.class) {
        return converted(new OutcomeCodec());
      }
      if (plain.isEnum()) {
        return word(plain);
      }
      if (plain.isRecord()) {
        return struct(plain);
      }
      if (plain.isSealed()) {
        return choice(plain);
      }
    }
    throw new IllegalStateException("files cannot hold a " + type.getTypeName());
  }

  private static Shape word(Class<?> type) {
    var constants = new LinkedHashMap<String, Enum<?>>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(Words.of((Enum<?>) constant), (Enum<?>) constant);
    }
    return new Shape.Word(constants);
  }

  private static Shape.Struct struct(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    var fields = new ArrayList<Shape.Field>();
    var types = new Class<?>[components.length];
    for (RecordComponent component : components) {
      Default fallback = component.getAnnotation(Default.class);
      types[fields.size()] = component.getType();
      fields.add(
          new Shape.Field(
              component, isNullable(component), fallback == null ? null : fallback.value()));
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(types);
      constructor.trySetAccessible();
      return new Shape.Struct(
          type, constructor, List.copyOf(fields), type.isAnnotationPresent(Inline.class));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(type + " has no canonical constructor", e);
    }
  }

  private static boolean isNullable(RecordComponent component) {
    return !component.getType().isPrimitive()
        && component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  private static Shape choice(Class<?> type) {
    Tagged tagged = type.getAnnotation(Tagged.class);
    if (tagged == null) {
      return new Shape.OneOf(Stream.of(type.getPermittedSubclasses()).map(Shapes::of).toList());
    }
    var options = new LinkedHashMap<String, Shape.Struct>();
    for (Class<?> option : type.getPermittedSubclasses()) {
      options.put(Words.of(option), struct(option));
    }
    return new Shape.ByTag(tagged.value(), options);
  }

  /** Makes a codec or a table's reader, by its constructor with no arguments. */
  static <T> T instantiate(Class<T> type) {
    try {
      Constructor<T> constructor = type.getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a " + type, e);
    }
  }

  @SuppressWarnings("unchecked") // A codec is given only values of the type that names it.
  private static <T, S extends Record> Shape converted(Codec<T, S> codec) {
    Class<S> stored = codec.storedType();
    return new Shape.Converted(
        of(stored), each -> codec.read(stored.cast(each)), each -> codec.write((T) each));
  }
}
