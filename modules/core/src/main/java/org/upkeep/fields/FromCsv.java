package org.upkeep.fields;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that may also be given as a table, as {@link FromTable} does, but with no reader to
 * write. A list of records has a column for each field. A list of lists of numbers is a matrix,
 * with or without labels for its rows and columns.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface FromCsv {}
