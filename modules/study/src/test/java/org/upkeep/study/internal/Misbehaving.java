package org.upkeep.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.upkeep.Options;
import org.upkeep.ProofMode;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.LinearSolver;

/** A solver that does what the model's first variable is called. */
public final class Misbehaving implements LinearSolver {
  @Override
  public String name() {
    return "misbehaving";
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS);
  }

  @Override
  public Answer<Point> solveLinear(LinearModel model, Options options) {
    switch (model.columnName(0)) {
      case "crash" -> Runtime.getRuntime().halt(134);
      case "hang" -> {
        while (true) {
          LockSupport.park();
        }
      }
      case "hoard" -> {
        var hoard = new ArrayList<long[]>();
        while (hoard.size() < Integer.MAX_VALUE) {
          hoard.add(new long[1 << 20]);
        }
      }
      case "chatter" ->
          new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8)
              .print("a banner with no line break");
      case "settle" -> {
        return Answer.optimal(Point.of(model, 2), 2);
      }
      default -> {}
    }
    return Answer.optimal(Point.of(model, 1), 1);
  }

  /** Returns a job on the model "minimise {@code name} between 1 and 5". */
  public static Job job(Path folder, String name, double timeLimit, String... solvers)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(name + ".lp"),
            "Minimize\n %1$s\nSubject To\n %1$s >= 1\n %1$s <= 5\nEnd\n".formatted(name));
    return new Job(
        file.toString(),
        List.of(),
        false,
        List.of(),
        List.of(solvers),
        new StoredOptions(timeLimit, 1e-7, 1, ProofMode.NONE),
        0,
        Job.Task.SOLVE,
        Job.Detail.WHOLE);
  }
}
