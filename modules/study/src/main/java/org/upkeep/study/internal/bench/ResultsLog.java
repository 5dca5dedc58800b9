package org.upkeep.study.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.TextFile;

/**
 * A campaign's results file: a line of JSON for each run, only ever appended to. A last line that a
 * kill cut short is dropped on opening. Nothing else is ever changed, and a file with any other
 * content is refused.
 */
public final class ResultsLog implements AutoCloseable {
  private static final String ROW_START = "{\"formatVersion\":";
  private static final int LONGEST_ROW = 1 << 24;

  private final Path path;
  private final RandomAccessFile file;
  private final List<Measurement> earlier = new ArrayList<>();

  private ResultsLog(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens or creates the file, and locks it against a second campaign. */
  public static ResultsLog open(Path path) {
    try {
      var log = new ResultsLog(path, new RandomAccessFile(path.toFile(), "rw"));
      try {
        log.lock();
        log.read();
        return log;
      } catch (IOException | RuntimeException e) {
        log.close();
        throw e;
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** Returns the rows that were there on opening. */
  public List<Measurement> earlier() {
    return List.copyOf(earlier);
  }

  void append(Measurement row) {
    try {
      file.write((row.toJson() + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private void lock() throws IOException {
    var busy =
        new InvalidInputException(
            path + ": another campaign is writing this file; wait for it, or choose another name");
    try {
      if (file.getChannel().tryLock() == null) {
        throw busy;
      }
    } catch (OverlappingFileLockException e) {
      throw busy;
    }
  }

  /** Reads through the locked handle, since closing any other handle would drop the lock. */
  private void read() throws IOException {
    var line = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    int number = 1;
    for (int count = file.read(buffer); count >= 0; count = file.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          take(line.toString(UTF_8), number++);
          line.reset();
        } else {
          line.write(buffer[i]);
        }
      }
      if (line.size() > LONGEST_ROW) {
        throw foreign(number, "it is too long");
      }
    }
    mendTail(line, number);
  }

  private void mendTail(ByteArrayOutputStream tail, int number) throws IOException {
    // A machine that stops in mid-write can leave zeros where the bytes should be.
    String text = tail.toString(UTF_8).replace("\0", "");
    if (text.isBlank()
        || (!isJson(text) && (text.startsWith(ROW_START) || ROW_START.startsWith(text)))) {
      file.setLength(file.length() - tail.size());
    } else {
      take(tail.toString(UTF_8), number);
      file.write('\n');
    }
  }

  private static boolean isJson(String text) {
    try {
      Trees.json(text, Origin.named(""));
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private void take(String line, int number) {
    try {
      if (!line.isBlank()) {
        earlier.add(Measurement.fromJson(line.replace("\uFEFF", ""), Origin.named("")));
      }
    } catch (InvalidInputException e) {
      throw foreign(
          number, e.getMessage().replaceFirst("^(:\\d+)?: ", "").replaceFirst("; give.*", ""));
    }
  }

  private InvalidInputException foreign(int number, String cause) {
    return new InvalidInputException(
        path
            + ":"
            + number
            + ": this is not a row of benchmark results ("
            + cause
            + "); remove the line, or choose another file");
  }

  private static InvalidInputException unwritable(Path path, IOException e) {
    return new InvalidInputException(path + ": cannot write the file: " + TextFile.reason(e));
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }
}
