package org.upkeep.report;

import org.upkeep.support.Words;

/** The one way by which text enters a page. */
final class Html {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  private Html() {}

  /** Returns an element that holds plain text. */
  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  /** Returns an element of a style class that holds plain text. */
  static String element(String tag, String styleClass, String text) {
    return "<" + tag + " class=\"" + styleClass + "\">" + escape(text) + "</" + tag + ">";
  }

  /** Returns a remark on what a table or a chart leaves out. */
  static String note(String text) {
    return element("p", "note", text) + "\n";
  }

  /** Returns a paragraph that stands out, also without colour. */
  static String warning(String text) {
    return "<p class=\"warning\"><b>Warning:</b> " + escape(text) + "</p>\n";
  }

  /** Returns a figure, with no caption if the title is blank. */
  static String figure(String styleClass, String title, String markup) {
    String caption = title.isBlank() ? "" : element("figcaption", title) + "\n";
    return "<figure class=\"" + styleClass + "\">\n" + caption + markup + "</figure>\n";
  }

  /** Makes text safe between tags and in a double-quoted attribute. */
  static String escape(String text) {
    return legible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Replaces controls and halves of surrogate pairs, which XML and UTF-8 cannot hold. */
  private static String legible(String text) {
    var whole = new StringBuilder(text.length());
    Words.printable(text)
        .codePoints()
        .map(code -> Character.getType(code) == Character.SURROGATE ? REPLACEMENT_CHARACTER : code)
        .forEach(whole::appendCodePoint);
    return whole.toString();
  }
}
