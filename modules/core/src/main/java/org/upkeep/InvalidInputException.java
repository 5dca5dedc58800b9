package org.upkeep;

import org.upkeep.support.Words;

/**
 * Input that Upkeep cannot take. The message is one line for the user: place, cause, likely fix.
 */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String field;
  private final String problem;

  /** Reports a fault that belongs to no one field. */
  public InvalidInputException(String message) {
    this("", message);
  }

  private InvalidInputException(String field, String problem) {
    this.field = field;
    this.problem = problem;
  }

  /**
   * Reports a fault in a field, so that a file reader can give its line.
   *
   * @param field a path such as {@code components[1].price}
   * @param problem the rest of the sentence, such as "is -1, but must be 0 or more"
   */
  public static InvalidInputException inField(String field, String problem) {
    return new InvalidInputException(field, problem);
  }

  /** Returns the path of the field at fault, or the empty string. */
  public String field() {
    return field;
  }

  /** Returns the message without the field. */
  public String problem() {
    return problem;
  }

  @Override
  public String getMessage() {
    return Words.printable(field.isEmpty() ? problem : field + " " + problem);
  }
}
