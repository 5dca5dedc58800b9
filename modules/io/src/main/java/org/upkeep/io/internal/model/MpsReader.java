package org.upkeep.io.internal.model;

import static org.upkeep.support.Suggestions.quote;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Sense;
import org.upkeep.TooLargeException;
import org.upkeep.io.ModelFiles;
import org.upkeep.support.Suggestions;

/** Reads an MPS file, section by section, in time and memory linear in its size. */
public final class MpsReader {
  private final Lines lines;
  private final MpsFields fields;
  private final Warnings warnings;
  private final Draft draft;
  private final MpsMatrix matrix;
  private final MpsBounds bounds;
  private final MpsConstructs constructs;
  private final Set<MpsSection> seen = EnumSet.noneOf(MpsSection.class);
  private @Nullable MpsSection section;
  private long headingLine;
  private boolean senseGiven;
  private long maximisingComment;

  private MpsReader(Lines lines, boolean fixed) {
    this.lines = lines;
    this.fields = new MpsFields(lines, fixed);
    this.warnings = new Warnings(lines);
    this.draft = new Draft(lines, warnings);
    this.constructs = new MpsConstructs(lines, fields, draft);
    this.matrix = new MpsMatrix(lines, fields, draft, warnings, constructs);
    this.bounds = new MpsBounds(lines, fields, draft, warnings);
  }

  /**
   * Reads a file in the free layout, which also fits most fixed files, and failing that in the
   * fixed layout. If neither fits, the fault is the one found by the layout that got further.
   */
  public static ModelFiles.Contents read(Path file) {
    InvalidInputException fault = null;
    long furthest = 0;
    for (boolean fixed : new boolean[] {false, true}) {
      try (Lines lines = Lines.open(file)) {
        try {
          return new MpsReader(lines, fixed).read();
        } catch (TooLargeException | Lines.UnreadableException e) {
          throw e;
        } catch (InvalidInputException e) {
          if (lines.number() > furthest) {
            furthest = lines.number();
            fault = e;
          }
        }
      }
    }
    throw Objects.requireNonNull(fault);
  }

  private ModelFiles.Contents read() {
    while (section != MpsSection.ENDATA) {
      if (!nextLine()) {
        throw cutShort();
      }
      Optional<MpsSection> heading = heading();
      if (heading.isPresent()) {
        open(heading.get());
      } else if (lines.terminated()) {
        data();
      } else {
        throw cutShort();
      }
    }
    matrix.finish();
    bounds.finish();
    constructs.finish();
    if (maximisingComment > 0 && !senseGiven) {
      warnings.add(
          Warnings.Kind.SENSE_IN_COMMENT,
          maximisingComment,
          () -> "only a comment says to maximise, so the objective is minimised; add OBJSENSE MAX");
    }
    readTail();
    return new ModelFiles.Contents(draft.build(), warnings.list());
  }

  /** Moves to the next line that is neither blank nor a comment. */
  private boolean nextLine() {
    while (lines.next()) {
      if (lines.start < lines.end && lines.bytes[lines.start] == '*') {
        if (section == null && lines.text(lines.start, lines.end).startsWith("*SENSE:Max")) {
          maximisingComment = lines.number();
        }
        continue;
      }
      fields.split();
      if (fields.count() > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Some writers do not indent data, so a line in column 1 is a heading only if it reads as one.
   */
  private Optional<MpsSection> heading() {
    if (!fields.startsInColumnOne()) {
      return Optional.empty();
    }
    Optional<MpsSection> named = MpsSection.named(fields.keyword(0));
    if (named.isEmpty() && fields.count() == 1 && !awaitsValue() && lines.terminated()) {
      var known = Arrays.stream(MpsSection.values()).map(MpsSection::name).toList();
      throw lines.error(Suggestions.unknown("section", fields.text(0), known).getMessage());
    }
    return named.filter(each -> fields.count() == 1 || each.takesArgument());
  }

  private boolean awaitsValue() {
    return (section == MpsSection.OBJSENSE && !senseGiven) || section == MpsSection.OBJNAME;
  }

  private void open(MpsSection next) {
    matrix.endSection();
    if (section == MpsSection.OBJSENSE && !senseGiven) {
      throw lines.error("OBJSENSE has no value; give it MIN or MAX");
    }
    if (!seen.add(next) && next.unsupported().isEmpty()) {
      throw lines.error("a second " + next + " section; a file has one of each");
    }
    if (next.prerequisite().filter(needed -> !seen.contains(needed)).isPresent()) {
      throw lines.error(next + " comes before any " + next.prerequisite().get() + " section");
    }
    if (next.declaresRows() && seen.contains(MpsSection.COLUMNS)) {
      throw lines.error(next + " comes after COLUMNS; move it before");
    }
    if (next == MpsSection.OBJNAME && seen.contains(MpsSection.ROWS)) {
      throw lines.error("OBJNAME comes after ROWS; move it before");
    }
    section = next;
    headingLine = lines.number();
    if (next == MpsSection.NAME) {
      draft.name = fields.rest(1).replaceFirst("\\s+FREE$", "");
    } else if (awaitsValue() && fields.count() > 1) {
      value(1);
    }
  }

  private void data() {
    if (section == null) {
      throw fields.expected("NAME or ROWS, in column 1, to start an MPS file");
    }
    switch (section) {
      case COLUMNS -> matrix.column();
      case ROWS, LAZYCONS -> matrix.row();
      case USERCUTS -> {
        warnings.add(Warnings.Kind.USER_CUTS, () -> "a user cut is read as an ordinary row");
        matrix.row();
      }
      case RHS -> matrix.rightHandSides();
      case RANGES -> matrix.ranges();
      case BOUNDS -> bounds.bound();
      case SOS, SETS -> constructs.setLine();
      case INDICATORS -> constructs.indicator();
      case OBJSENSE, OBJNAME -> value(0);
      case NAME -> throw fields.expected("a section such as ROWS, in column 1");
      default -> throw unsupported(section);
    }
  }

  private void value(int field) {
    if (section == MpsSection.OBJNAME) {
      matrix.nameObjective(fields.rest(field));
      return;
    }
    if (senseGiven) {
      throw fields.expected("a section such as ROWS, in column 1");
    }
    senseGiven = true;
    draft.sense =
        switch (fields.rest(field).toUpperCase(Locale.ROOT)) {
          case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
          case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
          default -> throw fields.expected("MIN or MAX");
        };
  }

  /** Notes may follow ENDATA, but no part of a model. Reading on also checks gzip's checksum. */
  private void readTail() {
    boolean inNotes = false;
    while (lines.next()) {
      int first = lines.skipBlanks(lines.start);
      if (first == lines.end || lines.bytes[lines.start] == '*') {
        continue;
      }
      String word = lines.text(first, lines.skipWord(first));
      Optional<MpsSection> named = MpsSection.named(word).filter(each -> first == lines.start);
      if (named.flatMap(MpsSection::unsupported).isPresent()) {
        headingLine = lines.number();
        throw unsupported(named.get());
      }
      if (named.filter(each -> each != MpsSection.NAME).isPresent()
          || (first > lines.start && !inNotes)) {
        throw lines.error(quote(word) + " comes after ENDATA, which must end the model");
      }
      inNotes = true;
      warnings.add(Warnings.Kind.TRAILING_TEXT, () -> "a line after ENDATA is ignored");
    }
  }

  private InvalidInputException unsupported(MpsSection refused) {
    return Refusals.of(
        lines.place(headingLine), refused.unsupported().orElseThrow() + " (" + refused + ")");
  }

  private InvalidInputException cutShort() {
    return lines.error(
        section == null
            ? "the file holds no MPS sections"
            : "the file ends in " + section + " with no ENDATA; it may have been cut short");
  }
}
