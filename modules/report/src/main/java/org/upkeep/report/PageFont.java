package org.upkeep.report;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.text.AttributedCharacterIterator.Attribute;
import java.util.Map;

/**
 * The charts' typeface, which answers for its own measurements.
 *
 * <p>The reader's browser draws the text, so the fonts of this machine are beside the point. Never
 * asking for them makes a page the same everywhere, and lets a server with no fonts write one.
 * Widths are those of Helvetica and Arial: exact for numbers, and near enough for words.
 */
final class PageFont extends Font {
  static final PageFont TICKS = new PageFont(12);
  static final PageFont LABELS = new PageFont(13);

  private static final long serialVersionUID = 1;
  private static final String ELLIPSIS = "…";
  private static final float ASCENT = 0.9f;
  private static final float DESCENT = 0.2f;
  private static final int FIRST_WIDE_SCRIPT = 0x1100;

  PageFont(int size) {
    super(SANS_SERIF, PLAIN, size);
  }

  /** Returns the width of a line of text, in pixels. */
  double width(String text) {
    return size * text.codePoints().mapToDouble(PageFont::ems).sum();
  }

  /** Returns the text if it fits the room, or else its start and an ellipsis. */
  String shorten(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    var start = new StringBuilder();
    double left = room - width(ELLIPSIS);
    for (int code : text.codePoints().toArray()) {
      left -= size * ems(code);
      if (left < 0) {
        break;
      }
      start.appendCodePoint(code);
    }
    return start + ELLIPSIS;
  }

  /** Returns the distance from the middle of a digit down to the baseline. */
  float middleToBaseline() {
    return size * (ASCENT - DESCENT) / 2;
  }

  FontMetrics metrics() {
    return new Metrics(this);
  }

  @Override
  public String getFamily() {
    return SANS_SERIF;
  }

  /** Batik derives a font only to ask for its family. */
  @Override
  public Font deriveFont(Map<? extends Attribute, ?> attributes) {
    return this;
  }

  @Override
  public LineMetrics getLineMetrics(String text, FontRenderContext context) {
    return new Line(text.length(), size);
  }

  private static double ems(int code) {
    if (among(" !,./:;I[]ftijl'|‘’", code)) {
      return 0.278;
    }
    if (among("()-r\"*“”", code)) {
      return 0.333;
    }
    if (among("ckszvxyJ", code)) {
      return 0.5;
    }
    if (among("+<=>−±×≤≥≈", code)) {
      return 0.584;
    }
    if (among("mwMW%@&", code)) {
      return 0.86;
    }
    return code >= FIRST_WIDE_SCRIPT ? 1 : Character.isUpperCase(code) ? 0.7 : 0.556;
  }

  private static boolean among(String characters, int code) {
    return characters.indexOf(code) >= 0;
  }

  private static final class Metrics extends FontMetrics {
    private static final long serialVersionUID = 1;
    private final PageFont typeface;

    Metrics(PageFont typeface) {
      super(typeface);
      this.typeface = typeface;
    }

    @Override
    public int getAscent() {
      return Math.round(ASCENT * typeface.size);
    }

    @Override
    public int getDescent() {
      return Math.round(DESCENT * typeface.size);
    }

    @Override
    public int stringWidth(String text) {
      return (int) Math.round(typeface.width(text));
    }
  }

  /** One plain line, with no leading, underline or strike. */
  private static final class Line extends LineMetrics {
    private final int length;
    private final int size;

    Line(int length, int size) {
      this.length = length;
      this.size = size;
    }

    @Override
    public int getNumChars() {
      return length;
    }

    @Override
    public float getAscent() {
      return ASCENT * size;
    }

    @Override
    public float getDescent() {
      return DESCENT * size;
    }

    @Override
    public float getLeading() {
      return 0;
    }

    @Override
    public float getHeight() {
      return getAscent() + getDescent();
    }

    @Override
    public int getBaselineIndex() {
      return ROMAN_BASELINE;
    }

    @Override
    public float[] getBaselineOffsets() {
      return new float[3];
    }

    @Override
    public float getStrikethroughOffset() {
      return 0;
    }

    @Override
    public float getStrikethroughThickness() {
      return 0;
    }

    @Override
    public float getUnderlineOffset() {
      return 0;
    }

    @Override
    public float getUnderlineThickness() {
      return 0;
    }
  }
}
