package org.upkeep.io.internal.text;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upkeep.InvalidInputException;

/** What copying from a web page, a chat or a word processor leaves in text. */
public final class PastedText {
  /** No-break and typographic spaces, which look like spaces and are not. */
  private static final String SPACE = "[\u00A0\u2000-\u200A\u202F\u3000]";

  private static final Pattern ANY_SPACE = Pattern.compile(SPACE);
  private static final Pattern MISPLACED = Pattern.compile("^-?" + SPACE + "|" + SPACE + "$");
  private static final Pattern AFTER_COLON = Pattern.compile(":" + SPACE);
  private static final Pattern FENCE = Pattern.compile("(?m)^(```|~~~)\\w*[ \\t]*$");

  private PastedText() {}

  /** Refuses a line that opens or closes a Markdown code block. */
  public static void refuseFence(String text, int line, Origin origin) {
    if (FENCE.matcher(text).matches()) {
      throw fenced(line, origin);
    }
  }

  /**
   * Parses a document. If odd spaces stand where only plain ones can, it is parsed again with plain
   * ones and a warning; within names and descriptions they are left alone.
   */
  public static Node parse(String text, Origin origin, Function<String, Node> parser) {
    Matcher fence = FENCE.matcher(text);
    if ((text.contains("```") || text.contains("~~~")) && fence.find()) {
      throw fenced(lineOf(fence.start(), text), origin);
    }
    Matcher space = ANY_SPACE.matcher(text);
    if (text.chars().allMatch(c -> c < 128) || !space.find()) {
      return parser.apply(text);
    }
    try {
      Node root = parser.apply(text);
      if (root instanceof Node.Mapping && !isMisread(root)) {
        return root;
      }
    } catch (InvalidInputException perhapsForTheSpaces) {
      // Another fault is met again below.
    }
    origin.warn(
        lineOf(space.start(), text),
        "a no-break space is read as a plain one, here and below; other programs will refuse the file");
    return parser.apply(space.replaceAll(" "));
  }

  private static boolean isMisread(Node node) {
    if (node instanceof Node.Mapping object) {
      return object.fields().keySet().stream()
              .anyMatch(key -> MISPLACED.matcher(key).find() || AFTER_COLON.matcher(key).find())
          || object.fields().values().stream().anyMatch(PastedText::isMisread);
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream().anyMatch(PastedText::isMisread);
    }
    return node instanceof Node.Scalar scalar && MISPLACED.matcher(scalar.text()).find();
  }

  private static InvalidInputException fenced(int line, Origin origin) {
    return origin.error(
        line, "this is a Markdown code fence; remove both fence lines, and any text outside them");
  }

  private static int lineOf(int position, String text) {
    return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
  }
}
