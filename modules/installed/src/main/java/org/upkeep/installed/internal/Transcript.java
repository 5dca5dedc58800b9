package org.upkeep.installed.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a program printed, or wrote to a text file.
 *
 * @param lines the text, in which every byte is a character, so that nothing fails to decode
 */
record Transcript(List<String> lines) {
  static Transcript read(Path file) throws IOException {
    return new Transcript(Files.readAllLines(file, ISO_8859_1));
  }

  /** Returns every match, in order. A pattern that is absent matches nothing. */
  Stream<MatchResult> matches(@Nullable String pattern) {
    if (pattern == null) {
      return Stream.empty();
    }
    var compiled = Pattern.compile(pattern);
    return lines.stream().flatMap(line -> compiled.matcher(line).results());
  }

  boolean says(@Nullable String pattern) {
    return matches(pattern).findAny().isPresent();
  }

  /** Returns the index of the last line that has a match, or -1. */
  int lastLine(@Nullable String pattern) {
    if (pattern == null) {
      return -1;
    }
    var wanted = Pattern.compile(pattern).asPredicate();
    int line = lines.size() - 1;
    while (line >= 0 && !wanted.test(lines.get(line))) {
      line--;
    }
    return line;
  }

  /** Returns the text of each match's first group that took part. */
  Stream<String> values(@Nullable String pattern) {
    return matches(pattern)
        .flatMap(
            match ->
                IntStream.rangeClosed(1, match.groupCount())
                    .mapToObj(match::group)
                    .filter(Objects::nonNull)
                    .limit(1));
  }

  /** Returns the last match's value, or NaN if that is no number, as "-inf" is not. */
  OptionalDouble figure(@Nullable String pattern) {
    return values(pattern).mapToDouble(Transcript::number).reduce((earlier, later) -> later);
  }

  /** Returns the lines after the first that is {@code heading}, up to the next empty one. */
  Transcript section(String heading) {
    return new Transcript(
        lines.stream()
            .dropWhile(line -> !line.equals(heading))
            .takeWhile(line -> !line.isBlank())
            .toList());
  }

  /** Returns the line most likely to say what went wrong. */
  Optional<String> complaint() {
    return firstLine("(?i)\\b(error|invalid|cannot|unable)\\b")
        .or(
            () ->
                lines.stream()
                    .filter(line -> !line.isBlank())
                    .reduce((earlier, later) -> later)
                    .map(Transcript::quoted));
  }

  /** Returns the first line that has a match, as a message can quote it. */
  Optional<String> firstLine(String pattern) {
    return lines.stream()
        .filter(Pattern.compile(pattern).asPredicate())
        .findFirst()
        .map(Transcript::quoted);
  }

  private static String quoted(String line) {
    return line.substring(0, Math.min(line.length(), 200)).strip().replaceAll(" +", " ");
  }

  static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
