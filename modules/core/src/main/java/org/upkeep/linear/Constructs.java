package org.upkeep.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What a model holds beyond its rows and columns. */
final class Constructs {
  final List<Construct> list = new ArrayList<>();

  /** The columns that a function or a rewriting added for its own use. */
  final BitSet auxiliary = new BitSet();

  Rewriting rewriting = Rewriting.NATIVE;

  Constructs copy() {
    Constructs copy = withNone();
    copy.list.addAll(list);
    return copy;
  }

  Constructs withNone() {
    var copy = new Constructs();
    copy.auxiliary.or(auxiliary);
    copy.rewriting = rewriting;
    return copy;
  }
}
