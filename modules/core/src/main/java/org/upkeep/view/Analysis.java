package org.upkeep.view;

import java.util.List;

/**
 * A plan, explained.
 *
 * @param figures what follows from the plan, written in JSON beside the plan's own fields
 * @param blocks what a person reads, the decision first
 * @param sheet the whole plan as one table, for a spreadsheet
 */
public record Analysis(Record figures, List<Block> blocks, Table sheet) {
  /** Copies the blocks. */
  public Analysis {
    blocks = List.copyOf(blocks);
  }
}
