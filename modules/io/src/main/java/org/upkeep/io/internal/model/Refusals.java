package org.upkeep.io.internal.model;

import org.upkeep.InvalidInputException;

/** The one wording for a part of a file that no linear model can hold. */
final class Refusals {
  private Refusals() {}

  static InvalidInputException of(String place, String parts) {
    return new InvalidInputException(
        place + parts + " are not supported; Upkeep solves linear and mixed-integer models only");
  }
}
