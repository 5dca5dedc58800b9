package org.upkeep;

/** A problem refused for its size, before memory was spent on it. */
public final class TooLargeException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  /** Takes a message with the size, the limit, and the way to raise it if there is one. */
  public TooLargeException(String message) {
    super(message);
  }
}
