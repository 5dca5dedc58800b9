package org.upkeep.cli.internal;

import org.upkeep.Comparison;
import org.upkeep.Outcome;

/** The exit statuses. With several files, the highest is returned. */
final class Exit {
  static final int OK = 0;
  static final int FAILED_CHECK = 1;
  static final int BAD_INPUT = 2;
  static final int NO_PLAN = 3;
  static final int NO_ANSWER = 4;

  private Exit() {}

  static int of(Outcome outcome) {
    return switch (outcome.status()) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE, UNBOUNDED -> NO_PLAN;
      case UNKNOWN, UNSUPPORTED, ERROR -> outcome.failedCheck() ? FAILED_CHECK : NO_ANSWER;
    };
  }

  static int of(Comparison comparison) {
    if (comparison.runs().stream().anyMatch(Outcome::failedCheck)) {
      return FAILED_CHECK;
    }
    return switch (comparison.verdict()) {
      case AGREE -> OK;
      case DISAGREE -> FAILED_CHECK;
      case UNCONFIRMED -> comparison.best().map(Exit::of).orElse(NO_ANSWER);
    };
  }
}
