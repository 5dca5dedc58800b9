package org.upkeep.fields;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that may also be given as a table in a CSV file or a workbook: by its path, or by
 * an object with {@code file} and the options that say how to read it. For a table whose columns
 * are just a record's fields, {@link FromCsv} needs no reader.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface FromTable {
  /** Returns the reader of the field's type, which has a constructor with no arguments. */
  Class<? extends TableReader<?>> value();
}
