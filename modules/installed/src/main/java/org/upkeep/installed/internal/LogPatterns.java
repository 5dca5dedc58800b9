package org.upkeep.installed.internal;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.support.Require;

/**
 * Regular expressions that are sought in each line of a program's output. Of a figure, the last
 * match counts, and the first group that took part in it holds the number.
 *
 * @param optimal it claims that its point is best
 * @param infeasible it claims that there is no point
 * @param unbounded it claims that there is no best point
 * @param timeLimit it ran out of time
 * @param nodeLimit it reached a limit on its nodes
 * @param otherLimit it stopped at any other limit
 * @param bound the bound of a search among integers
 * @param boundError how far the printed bound may be from the true one, if it has fewer than ten
 *     significant digits
 * @param nodes the count of nodes
 * @param iterations the count of simplex iterations
 * @param progress a line in the course of a search, with groups named nodes and bound
 */
public record LogPatterns(
    String optimal,
    @Nullable String infeasible,
    @Nullable String unbounded,
    @Nullable String timeLimit,
    @Nullable String nodeLimit,
    @Nullable String otherLimit,
    @Nullable String bound,
    @Default("0") double boundError,
    @Nullable String nodes,
    @Nullable String iterations,
    @Nullable String progress) {

  public LogPatterns {
    validate("optimal", optimal, 0);
    validate("infeasible", infeasible, 0);
    validate("unbounded", unbounded, 0);
    validate("timeLimit", timeLimit, 0);
    validate("nodeLimit", nodeLimit, 0);
    validate("otherLimit", otherLimit, 0);
    validate("bound", bound, 1);
    Require.nonNegative("boundError", boundError);
    validate("nodes", nodes, 1);
    validate("iterations", iterations, 1);
    validate("progress", progress, 0);
    if (progress != null && !Stream.of("(?<nodes>", "(?<bound>").allMatch(progress::contains)) {
      throw Require.invalid("progress", "needs groups named nodes and bound, as in (?<bound>\\S+)");
    }
  }

  /** How a run ended, by its log. */
  enum Verdict {
    NONE,
    TIME_LIMIT,
    NODE_LIMIT,
    OTHER_LIMIT,
    INFEASIBLE,
    UNBOUNDED,
    OPTIMAL
  }

  /**
   * Returns the last verdict in a log, since a search among integers first prints its relaxation's.
   * Of two on one line, the more modest counts.
   */
  Verdict verdict(Transcript output) {
    Verdict last = Verdict.NONE;
    int lastLine = -1;
    for (Verdict verdict : Verdict.values()) {
      int line = output.lastLine(pattern(verdict));
      if (line > lastLine) {
        last = verdict;
        lastLine = line;
      }
    }
    return last;
  }

  private @Nullable String pattern(Verdict verdict) {
    return switch (verdict) {
      case NONE -> null;
      case TIME_LIMIT -> timeLimit;
      case NODE_LIMIT -> nodeLimit;
      case OTHER_LIMIT -> otherLimit;
      case INFEASIBLE -> infeasible;
      case UNBOUNDED -> unbounded;
      case OPTIMAL -> optimal;
    };
  }

  /** Refuses a pattern that is malformed, lacks a group, or would be found in every line. */
  static void validate(String field, @Nullable String pattern, int groups) {
    if (pattern == null) {
      return;
    }
    try {
      var matcher = Pattern.compile(pattern).matcher("");
      if (matcher.groupCount() < groups) {
        throw Require.invalid(field, "needs a group in parentheses, as in (\\S+), for the value");
      }
      if (matcher.find()) {
        throw Require.invalid(field, "matches an empty line; give words that the program prints");
      }
    } catch (PatternSyntaxException e) {
      throw Require.invalid(field, "is not a regular expression: " + e.getDescription());
    }
  }
}
