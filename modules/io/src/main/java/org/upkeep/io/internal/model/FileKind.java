package org.upkeep.io.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.upkeep.io.internal.text.FileBytes;
import org.upkeep.io.internal.text.Packing;

/** What a file holds, by how its unpacked text starts or, if that says nothing, by its name. */
public enum FileKind {
  MPS("\\*|(NAME|ROWS|OBJSENSE|OBJNAME)(\\s|$)(?!\\s*[:=])", "mps"),
  LP("\\\\|(?i:(min|max)(imi[sz]e|imum)?)(\\s|\\\\|$)(?!\\s*:)", "lp"),
  CERTIFICATE("(%.*+\\s++)*+VER\\s", "vipr"),
  /** Another solver's point, in one of the styles that {@link SolReader} knows. */
  SOLUTION(
      "<(\\?xml|CPLEX)|(c )?Problem:|s (mip|bas|ipt) |Model status|Columns\\R|=obj=|solution status:"
          + "|objective value:|.{1,99} - objective value|\\d+ \\d+ : Number of col"
          + "|(#.*+\\s++)*+[^\\s:#{\"-][^\\s:]*+[ \\t]++[-+.\\d][-+.\\deE]*+[ \\t]*+(\\R|$)",
      "sol|mst"),
  /** Anything else, which Upkeep reads as JSON or YAML. */
  DOCUMENT("\\{|---|(kind|formatVersion)\\s*:", "json|yaml|yml");

  private static final int HEAD = 1 << 14;

  private final String start;
  private final String endings;

  FileKind(String start, String endings) {
    this.start = start;
    this.endings = endings;
  }

  public static FileKind of(Path file) {
    String head = head(file);
    FileKind named = named(file);
    // A variable called NAME or max may well start a solution file, so a name that fits stands.
    if (named.starts(head)) {
      return named;
    }
    return Arrays.stream(values())
        .filter(kind -> kind.starts(head) && !(kind == SOLUTION && named.isModel()))
        .findFirst()
        .orElse(named);
  }

  /** Returns what a file's name suggests. */
  public static FileKind named(Path file) {
    return Arrays.stream(values())
        .filter(
            kind -> file.toString().matches("(?is).*\\.(" + kind.endings + ")(\\.(gz|bz2|xz))?"))
        .findFirst()
        .orElse(DOCUMENT);
  }

  public boolean isModel() {
    return this == MPS || this == LP;
  }

  private boolean starts(String head) {
    return Pattern.compile(start).matcher(head).lookingAt();
  }

  /** Returns the first text after any blanks and block comments, which JSON may have too. */
  private static String head(Path file) {
    String text;
    try (InputStream in = FileBytes.open(file)) {
      text = new String(in.readNBytes(HEAD), UTF_8).replace("\uFEFF", "").stripLeading();
    } catch (Packing.DamageException e) {
      throw new Lines.UnreadableException(file + ": " + e.getMessage());
    } catch (IOException leftToTheReader) {
      return "";
    }
    while (text.startsWith("/*") && text.indexOf("*/", 2) > 0) {
      text = text.substring(text.indexOf("*/", 2) + 2).stripLeading();
    }
    return text;
  }
}
