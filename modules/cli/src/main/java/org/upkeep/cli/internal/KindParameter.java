package org.upkeep.cli.internal;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.internal.run.Installed;
import org.upkeep.spi.Family;
import picocli.CommandLine.Parameters;

/** The problem family that a command is about. */
final class KindParameter {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "KIND",
      completionCandidates = Kinds.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  @Nullable String kind;

  Family family() {
    if (kind == null) {
      throw new InvalidInputException("name a kind: " + String.join(", ", new Kinds()));
    }
    return Installed.family(kind);
  }

  /** The installed kinds, for help and shell completion. */
  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Installed.families().stream().map(Family::kind).iterator();
    }
  }
}
