package org.upkeep.spark;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.apache.spark.api.java.function.Function;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.Worker;

/**
 * On an executor, passes each job to a {@link Worker}. So a solver's crash is a row and not a lost
 * executor, and the solver libraries never meet Spark's own.
 */
final class ExecutorSolver implements Function<String, String> {
  private static final long serialVersionUID = 1;

  /** Kept warm between tasks. They end with the executor. */
  private static final Queue<Worker> IDLE = new ConcurrentLinkedQueue<>();

  private final String folder;
  private final String jvmOptions;

  /** Takes the driver's working folder, which the executors must see at the same path. */
  ExecutorSolver(String folder, String jvmOptions) {
    this.folder = folder;
    this.jvmOptions = jvmOptions;
  }

  @Override
  public String call(String json) throws URISyntaxException {
    Job job = Job.fromJson(json);
    Path file = Path.of(folder).resolve(job.file());
    if (!Files.exists(file)) {
      // As a reply this would be saved as the file's fault, and never tried again.
      throw new IllegalStateException(
          "an executor cannot see " + file + "; put it on a shared file system");
    }
    Worker idle = IDLE.poll();
    Worker worker = idle != null ? idle : newWorker();
    try {
      return worker.run(job).toJson();
    } finally {
      IDLE.add(worker);
    }
  }

  private Worker newWorker() throws URISyntaxException {
    Path jar = Path.of(Worker.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> options =
        Pattern.compile("\\s+").splitAsStream(jvmOptions).filter(word -> !word.isEmpty()).toList();
    return new Worker(jar.toAbsolutePath().toString(), options, Path.of(folder));
  }
}
