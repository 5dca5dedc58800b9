package org.upkeep.io.internal.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file, with their spellings. */
enum LpSection {
  MINIMIZE("min|minimize|minimise|minimum"),
  MAXIMIZE("max|maximize|maximise|maximum"),
  CONSTRAINTS("subject to|such that|st|s.t.|st.|s.t"),
  LAZY_CONSTRAINTS("lazy constraints"),
  USER_CUTS("user cuts"),
  BOUNDS("bound|bounds"),
  GENERAL("gen|general|generals|int|integer|integers"),
  BINARY("bin|binary|binaries"),
  SEMI_CONTINUOUS("semi|semis|semi-continuous"),
  SOS("sos"),
  GENERAL_CONSTRAINTS("general constraints|general constraint|gencons"),
  PIECEWISE_OBJECTIVE("pwlobj"),
  END("end");

  /** The length of the longest word in any heading. */
  static final int LONGEST_WORD = "semi-continuous".length();

  private static final Map<String, LpSection> BY_HEADING = new HashMap<>();
  private static final Set<String> FIRST_WORDS = new HashSet<>();

  static {
    for (LpSection section : values()) {
      for (String heading : section.headings.split("\\|", -1)) {
        BY_HEADING.put(heading, section);
        FIRST_WORDS.add(heading.split(" ", -1)[0]);
      }
    }
  }

  private final String headings;

  LpSection(String headings) {
    this.headings = headings;
  }

  /** Takes one or two words in lower case. */
  static @Nullable LpSection headed(String heading) {
    return BY_HEADING.get(heading);
  }

  static boolean startsHeading(String word) {
    return FIRST_WORDS.contains(word);
  }
}
