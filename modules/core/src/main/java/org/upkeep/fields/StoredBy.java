package org.upkeep.fields;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a type whose shape in files differs from its shape in memory. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface StoredBy {
  /** Returns the converter, which has a public constructor with no arguments. */
  Class<? extends Codec<?, ?>> value();
}
