package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import java.util.Arrays;
import java.util.Locale;
import org.upkeep.InvalidInputException;

/**
 * The tokens of an LP file, one at a time. A token's text lasts until the next is read.
 *
 * <p>A keyword is a heading only at the start of a line. Even there it is a name if a colon or a
 * relation follows, or if it is a known variable and is indented more than the first heading.
 */
final class LpTokens {
  /** What a token is. A label is a name with its colon, and a set's type is one with two. */
  enum Kind {
    NUMBER,
    NAME,
    LABEL,
    PLUS,
    MINUS,
    TIMES,
    AT_MOST,
    AT_LEAST,
    EQUAL,
    ARROW,
    SET_TYPE,
    HEADING,
    END_OF_FILE
  }

  private static final boolean[] ENDS_NAME = new boolean[256];

  static {
    Arrays.fill(ENDS_NAME, 0, ' ' + 1, true);
    "+-*^<>=:\\".chars().forEach(symbol -> ENDS_NAME[symbol] = true);
  }

  private final Lines lines;
  private final NameTable columns;
  private final NumberReader numbers = new NumberReader();
  private Kind kind = Kind.END_OF_FILE;
  private LpSection section = LpSection.END;
  private double value;
  private int from;
  private int to;
  private int at;
  private boolean startsLine;
  private boolean afterRelation;
  private int headingIndent = -1;

  /** The line on which a block comment that has not yet ended began, or 0. */
  private long openComment;

  LpTokens(Lines lines, NameTable columns) {
    this.lines = lines;
    this.columns = columns;
  }

  void next() {
    afterRelation = isRelation() || (afterRelation && isSign());
    startsLine = false;
    while (endsLine()) {
      if (!lines.next()) {
        if (openComment > 0) {
          throw new InvalidInputException(
              lines.place(openComment) + "this /* comment has no */ to end it");
        }
        kind = Kind.END_OF_FILE;
        return;
      }
      at = lines.start;
      startsLine = true;
      if (openComment > 0) {
        blankComment(at, at);
      }
    }
    from = lines.skipBlanks(at);
    at = from + 1;
    to = at;
    kind = read(lines.bytes[from]);
  }

  Kind kind() {
    return kind;
  }

  boolean is(Kind wanted) {
    return kind == wanted;
  }

  boolean isSign() {
    return kind == Kind.PLUS || kind == Kind.MINUS;
  }

  boolean isRelation() {
    return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUAL;
  }

  /** Returns whether only signs lie between this token and a relation. */
  boolean followsRelation() {
    return afterRelation;
  }

  boolean endsSection() {
    return kind == Kind.HEADING || kind == Kind.END_OF_FILE;
  }

  boolean startsLine() {
    return startsLine;
  }

  /** Returns whether nothing but a comment follows on this line. */
  boolean endsLine() {
    return peek(at) == '\\';
  }

  /** Returns whether the rest of this line has these symbols. */
  boolean lineHas(String symbols) {
    return lines.text(from, lines.end).contains(symbols);
  }

  double value() {
    return value;
  }

  LpSection section() {
    return section;
  }

  String text() {
    return lines.text(from, to);
  }

  /** Returns whether the token is surely none of the {@link Confusables}. */
  boolean isPlain() {
    return Confusables.isPlain(lines.bytes, from, to);
  }

  int find(NameTable names) {
    return names.find(lines.bytes, from, to);
  }

  int add(NameTable names) {
    return names.add(lines.bytes, from, to);
  }

  /** Reads past any signs, and returns their product. */
  int sign() {
    int sign = 1;
    for (; isSign(); next()) {
      sign = kind == Kind.MINUS ? -sign : sign;
    }
    return sign;
  }

  InvalidInputException expected(String what) {
    if (kind == Kind.END_OF_FILE || (!lines.terminated() && endsLine() && headingIndent >= 0)) {
      return cutShort();
    }
    return lines.error(
        Confusables.slip(text()).orElse("expected " + what + ", but found " + quote(text())));
  }

  InvalidInputException cutShort() {
    return lines.error(
        headingIndent < 0
            ? "the file holds no LP sections"
            : "the file ends with no End; it may have been cut short");
  }

  InvalidInputException unsupported(String parts) {
    return Refusals.of(lines.place(lines.number()), parts);
  }

  private Kind read(byte first) {
    return switch (first) {
      case '+' -> Kind.PLUS;
      case '-' -> take('>') ? Kind.ARROW : Kind.MINUS;
      case '*' -> Kind.TIMES;
      case '<' -> relation(Kind.AT_MOST);
      case '>' -> relation(Kind.AT_LEAST);
      case '=' -> take('<') ? Kind.AT_MOST : take('>') ? Kind.AT_LEAST : relation(Kind.EQUAL);
      case '[', '^' -> throw unsupported("quadratic terms (" + text() + ")");
      case ':' -> throw lines.error("a colon with no name before it on its line");
      default -> word();
    };
  }

  private Kind relation(Kind relation) {
    take('=');
    return relation;
  }

  private boolean take(char symbol) {
    boolean there = at < lines.end && lines.bytes[at] == symbol;
    if (there) {
      to = ++at;
    }
    return there;
  }

  private Kind word() {
    int numberEnd = numberEnd();
    to = numberEnd > from && !startsLine ? numberEnd : nameEnd(from);
    at = to;
    if (startsLine && numberEnd == from && isHeading()) {
      return Kind.HEADING;
    }
    if (peek(to) == ':') {
      at = lines.skipBlanks(to) + 1;
      if (peek(at) == ':') {
        at = lines.skipBlanks(at) + 1;
        return Kind.SET_TYPE;
      }
      return Kind.LABEL;
    }
    if (numberEnd > from) {
      to = numberEnd;
      at = to;
    } else if (!NumberReader.isInfinity(lines.bytes, from, to) && !isNan()) {
      return Kind.NAME;
    }
    value = numbers.read(lines.bytes, from, to);
    if (Double.isNaN(value) || (to < lines.end && lines.bytes[to] == '.')) {
      throw lines.error(quote(lines.text(from, lines.skipWord(from))) + " is not a number");
    }
    return Kind.NUMBER;
  }

  /**
   * {@code 2d1} is 2 times d1, but is 20 after a relation or as the coefficient in {@code 2d1 x}.
   */
  private int numberEnd() {
    int end = NumberReader.scan(lines.bytes, from, lines.end, false);
    if (end == from || end == lines.end || (lines.bytes[end] | ' ') != 'd') {
      return end;
    }
    int fortran = NumberReader.scan(lines.bytes, from, lines.end, true);
    boolean beforeName = lines.skipBlanks(fortran) > fortran && !ENDS_NAME[peek(fortran) & 0xFF];
    return afterRelation || beforeName ? fortran : end;
  }

  /** A program that printed this word had lost a number, and did not mean a variable. */
  private boolean isNan() {
    return to - from == 3 && (lines.bytes[from] | ' ') == 'n' && text().equalsIgnoreCase("nan");
  }

  /** A sign between brackets, as in {@code x(-1)}, is part of the name. */
  private int nameEnd(int start) {
    byte[] text = lines.bytes;
    int depth = 0;
    int firstSign = -1;
    int end = start;
    for (; end < lines.end; end++) {
      byte b = text[end];
      if (b == '(' || b == '[') {
        depth++;
      } else if (b == ')' || b == ']') {
        firstSign = --depth <= 0 ? -1 : firstSign;
      } else if (ENDS_NAME[b & 0xFF]) {
        if (depth <= 0 || b != '-' || (firstSign >= 0 && end - firstSign > 255)) {
          break;
        }
        firstSign = firstSign < 0 ? end : firstSign;
      }
    }
    boolean comment = end > start && end < lines.end && text[end] == '*' && text[end - 1] == '/';
    return firstSign >= 0 ? firstSign : comment ? end - 1 : end;
  }

  private boolean isHeading() {
    String word = lowerCase(from, to);
    if (!LpSection.startsHeading(word)) {
      return false;
    }
    int second = lines.skipBlanks(to);
    int end = nameEnd(second);
    LpSection named = LpSection.headed(word + " " + lowerCase(second, end));
    if (named == null) {
      boolean hyphenated = LpSection.headed(lowerCase(from, lines.skipWord(from))) != null;
      end = hyphenated ? lines.skipWord(from) : to;
      named = isUsedAsName(end) ? null : LpSection.headed(word);
    }
    if (named == null) {
      return false;
    }
    int indent = from - lines.start;
    if (named == LpSection.END && indent > headingIndent && !lines.terminated()) {
      throw cutShort(); // It may be the first letters of a name.
    }
    headingIndent = headingIndent < 0 ? indent : headingIndent;
    section = named;
    to = end;
    at = peek(end) == ':' ? lines.skipBlanks(end) + 1 : end;
    if (named == LpSection.LAZY_CONSTRAINTS && Character.isDigit(peek(at))) {
      // Gurobi says how lazy with a digit, which changes nothing in the model.
      int after = lines.skipBlanks(at) + 1;
      at = peek(after) == '\\' ? after : at;
    }
    return true;
  }

  private boolean isUsedAsName(int end) {
    boolean indented = headingIndent >= 0 && from - lines.start > headingIndent;
    return switch (peek(end)) {
      case '<', '>', '=' -> true;
      case ':' -> indented || peek(lines.skipBlanks(end) + 1) != '\\';
      default -> indented && find(columns) != NameTable.ABSENT;
    };
  }

  private String lowerCase(int start, int end) {
    return end - start > LpSection.LONGEST_WORD
        ? ""
        : lines.text(start, end).toLowerCase(Locale.ROOT);
  }

  /** Returns the next byte that is not a blank. The end of a line looks like a comment. */
  private byte peek(int position) {
    int next = lines.skipBlanks(position);
    while (next + 1 < lines.end && lines.bytes[next] == '/' && lines.bytes[next + 1] == '*') {
      openComment = lines.number();
      blankComment(next, next + 2);
      next = lines.skipBlanks(next);
    }
    return next < lines.end ? lines.bytes[next] : (byte) '\\';
  }

  /** Overwrites a block comment with blanks, as far as it goes on this line. */
  private void blankComment(int start, int inside) {
    int end = inside;
    while (end + 1 < lines.end && !(lines.bytes[end] == '*' && lines.bytes[end + 1] == '/')) {
      end++;
    }
    openComment = end + 1 < lines.end ? 0 : openComment;
    Arrays.fill(lines.bytes, start, Math.min(end + 2, lines.end), (byte) ' ');
  }
}
