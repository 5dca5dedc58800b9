package org.upkeep.internal.rewrite;

import org.upkeep.InvalidInputException;

/** A construct cannot be rewritten, because a big M would have to be guessed. */
public final class NoBoundException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  private final String reason;

  NoBoundException(String reason) {
    super(reason + "; give it one, or solve the model as it is with scip");
    this.reason = reason;
  }

  /** Returns the message without its advice. */
  public String reason() {
    return reason;
  }
}
