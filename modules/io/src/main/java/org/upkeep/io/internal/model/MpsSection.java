package org.upkeep.io.internal.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sections of an MPS file. */
enum MpsSection {
  NAME,
  OBJSENSE,
  OBJNAME,
  ROWS,
  USERCUTS,
  LAZYCONS,
  COLUMNS,
  RHS,
  RANGES,
  BOUNDS,
  SOS,
  SETS,
  INDICATORS,
  ENDATA,
  QUADOBJ("quadratic terms"),
  QMATRIX("quadratic terms"),
  QSECTION("quadratic terms"),
  QCMATRIX("quadratic constraints"),
  CSECTION("conic constraints"),
  GENCONS("general constraints"),
  PWLOBJ("piecewise-linear objectives"),
  SCENARIOS("scenarios");

  private static final Map<String, MpsSection> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(MpsSection::name, section -> section));

  private final @Nullable String unsupported;

  MpsSection() {
    this.unsupported = null;
  }

  MpsSection(String unsupported) {
    this.unsupported = unsupported;
  }

  static Optional<MpsSection> named(String word) {
    return Optional.ofNullable(BY_NAME.get(word));
  }

  /** Returns what the section holds, if that is more than a linear model can. */
  Optional<String> unsupported() {
    return Optional.ofNullable(unsupported);
  }

  /** Returns whether more may follow the keyword on the heading's line. */
  boolean takesArgument() {
    return this == NAME || this == OBJSENSE || this == OBJNAME || unsupported != null;
  }

  boolean declaresRows() {
    return this == ROWS || this == USERCUTS || this == LAZYCONS;
  }

  /** Returns the section whose names this one uses. */
  Optional<MpsSection> prerequisite() {
    return switch (this) {
      case USERCUTS, LAZYCONS, COLUMNS, RHS, RANGES -> Optional.of(ROWS);
      case BOUNDS, SOS, SETS, INDICATORS, ENDATA -> Optional.of(COLUMNS);
      default -> Optional.empty();
    };
  }
}
