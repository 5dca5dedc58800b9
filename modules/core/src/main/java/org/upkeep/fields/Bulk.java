package org.upkeep.fields;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a list or map that can be huge, such as a policy. When it is, it is written to files but
 * left out of what goes to the screen.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Bulk {
  /** Returns the number of entries above which it is huge. */
  int longerThan() default 10_000;
}
