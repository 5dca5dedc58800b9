package org.upkeep.cli.internal;

import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.support.Require;
import picocli.CommandLine.Option;

/** {@code --confidence}. */
final class ConfidenceOption {
  private static final double USUAL = 0.95;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The confidence of intervals, as 0.9 or 90%% (default 0.95).")
  @Nullable String text;

  double level() {
    if (text == null) {
      return USUAL;
    }
    double given = Decimals.parse("--confidence", text.replaceFirst("%$", ""));
    double level = text.endsWith("%") || given >= 50 ? given / 100 : given;
    Require.that("--confidence", given, level >= 0.5 && level <= 0.9999, "from 0.5 to 0.9999");
    return level;
  }
}
