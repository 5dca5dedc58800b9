package org.upkeep.ortools.internal;

import java.util.function.Consumer;

/** Gathers the pieces that a library prints into whole lines. */
final class LogLines {
  private final Consumer<String> log;
  private final StringBuilder pending = new StringBuilder();

  LogLines(Consumer<String> log) {
    this.log = log;
  }

  synchronized void append(String piece) {
    pending.append(piece);
    for (int end = pending.indexOf("\n"); end >= 0; end = pending.indexOf("\n")) {
      log.accept(pending.substring(0, end).stripTrailing());
      pending.delete(0, end + 1);
    }
  }
}
