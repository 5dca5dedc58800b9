package org.upkeep.installed.internal;

import org.upkeep.support.Words;

/** What may stand in braces in a {@link Template}. None of them holds any text from a model. */
enum Placeholder {
  /** The time that is left, if there is a limit. */
  SECONDS,
  /** The same, to the nearest whole second and at least 1. */
  WHOLE_SECONDS,
  GAP,
  THREADS,
  SEED,
  /** The name of the file with a starting plan, if there is one. */
  START,
  /** A parameter's name. Its line is repeated for each parameter. */
  NAME,
  /** That parameter's value. */
  VALUE,
  /** Empty, and there only if the model has no integers. */
  LP,
  /** Empty, and there only if the model has integers. */
  MILP;

  @Override
  public String toString() {
    return "{" + Words.of(this) + "}";
  }
}
