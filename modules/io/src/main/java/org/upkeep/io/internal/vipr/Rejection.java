package org.upkeep.io.internal.vipr;

/** Why a well-formed certificate proves nothing about a model. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection(String reason) {
    super(reason, null, false, false);
  }
}
