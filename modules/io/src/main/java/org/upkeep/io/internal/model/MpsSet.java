package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

/** Picks the first of the named sets in an RHS, RANGES or BOUNDS section. */
final class MpsSet {
  private final MpsSection section;
  private final MpsFields fields;
  private final Warnings warnings;
  private final NameTable chosen = new NameTable();
  private boolean inChosen = true;

  MpsSet(MpsSection section, MpsFields fields, Warnings warnings) {
    this.section = section;
    this.fields = fields;
    this.warnings = warnings;
  }

  /** Returns whether the current line counts. One with no set name goes with the line before. */
  boolean includesLine(boolean named, int field) {
    if (named) {
      if (chosen.size() == 0) {
        fields.add(field, chosen);
      }
      inChosen = fields.is(field, chosen, 0);
    }
    if (!inChosen) {
      warnings.add(
          Warnings.Kind.FURTHER_SET,
          () ->
              "this line is ignored, as only the first %s set, %s, is read"
                  .formatted(section, quote(chosen.get(0))));
    }
    return inChosen;
  }
}
