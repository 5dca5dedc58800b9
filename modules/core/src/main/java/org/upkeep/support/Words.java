package org.upkeep.support;

import java.util.Locale;

/** Java names as files and people spell them. */
public final class Words {
  private Words() {}

  /** Returns {@code at-limit} for {@code AT_LIMIT}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns {@code power-of-two} for {@code PowerOfTwo}. */
  public static String of(Class<?> type) {
    var word = new StringBuilder();
    for (char letter : type.getSimpleName().toCharArray()) {
      if (Character.isUpperCase(letter) && !word.isEmpty()) {
        word.append('-');
      }
      word.append(Character.toLowerCase(letter));
    }
    return word.toString();
  }

  /** Replaces line breaks and terminal controls, so that a user's text cannot act as either. */
  public static String printable(String text) {
    var safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      safe.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return safe.toString();
  }
}
