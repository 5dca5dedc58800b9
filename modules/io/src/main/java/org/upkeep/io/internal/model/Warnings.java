package org.upkeep.io.internal.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.upkeep.support.Numbers;
import org.upkeep.support.Words;

/** What a reader has to say about a file. Each kind is said once, at its first line. */
final class Warnings {
  /** The places where readers differ, or where the file may not say what its author meant. */
  enum Kind {
    NEGATIVE_UPPER,
    MARKER_DEFAULT,
    OPEN_MARKER,
    REPEATED_BOUND,
    BOUNDED_BINARY,
    UNUSED_VARIABLE,
    EMPTY_ROW,
    SEMI_ZERO,
    ARITHMETIC_NAME,
    FURTHER_SET,
    FREE_ROW_RANGE,
    USER_CUTS,
    SENSE_IN_COMMENT,
    TRAILING_TEXT
  }

  private final Lines lines;
  private final Map<Kind, String> first = new LinkedHashMap<>();
  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);

  Warnings(Lines lines) {
    this.lines = lines;
  }

  void add(Kind kind, Supplier<String> text) {
    add(kind, lines.number(), text);
  }

  void add(Kind kind, long line, Supplier<String> text) {
    if (counts.merge(kind, 1, Integer::sum) == 1) {
      first.put(kind, Words.printable(lines.place(line) + text.get()));
    }
  }

  List<String> list() {
    var all = new ArrayList<String>();
    first.forEach(
        (kind, text) -> {
          int more = counts.getOrDefault(kind, 1) - 1;
          all.add(more == 0 ? text : text + " (and " + Numbers.grouped(more) + " more like it)");
        });
    return all;
  }
}
