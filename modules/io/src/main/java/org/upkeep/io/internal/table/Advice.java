package org.upkeep.io.internal.table;

import java.util.Locale;
import org.upkeep.support.Suggestions;

/** Spells a {@link TableSource}'s options as the user at hand would give them. */
public enum Advice {
  /** As fields beside {@code file} in an instance. */
  FIELDS,
  /** As flags of a command. */
  FLAGS;

  String option(String name, String value) {
    return this == FIELDS
        ? "`" + name + ": " + quoted(value) + "`"
        : "`" + flag(name) + " " + quoted(value) + "`";
  }

  String option(String name, String key, String value) {
    return this == FIELDS
        ? "`" + name + ": {" + quoted(key) + ": " + quoted(value) + "}`"
        : "`" + flag(name).replaceFirst("s$", "") + " " + quoted(key + "=" + value) + "`";
  }

  private static String flag(String name) {
    return "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  private static String quoted(String text) {
    return text.matches("[\\w=./-]+") ? text : Suggestions.quote(text);
  }
}
