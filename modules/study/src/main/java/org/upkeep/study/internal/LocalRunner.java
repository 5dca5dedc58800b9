package org.upkeep.study.internal;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.Progress;
import org.upkeep.Request;
import org.upkeep.Solution;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.io.internal.StoredPlan;

/** Does jobs in this process. It keeps the last input, since jobs on one file come together. */
public final class LocalRunner implements Runner {
  /** Hears how far a job has come. */
  enum Stage {
    /** The input is read and the solver's library loaded: the time limit starts now. */
    SOLVING,
    /** The solver has returned. */
    CHECKING
  }

  private static final Duration WARM_UP = Duration.ofSeconds(1);

  private final Consumer<Stage> listener;
  private final Progress progress;
  private List<Object> inputKey = List.of();
  private @Nullable Input input;
  private @Nullable Job last;

  public LocalRunner() {
    this(stage -> {}, Progress.NONE);
  }

  LocalRunner(Consumer<Stage> listener, Progress progress) {
    this.progress = progress;
    this.listener = listener;
  }

  @Override
  public Reply run(Job job) {
    try {
      return run(job, input(job).problem());
    } catch (InvalidInputException e) {
      return new Reply(ResultJson.failure(e.getMessage()), null, null, null, true);
    } catch (OutOfMemoryError e) {
      input = null;
      return Reply.of(
          ResultJson.failure("out of memory; raise the limit with UPKEEP_OPTS=-Xmx<size>"));
    } catch (RuntimeException e) {
      return Reply.of(ResultJson.failure("internal error: " + e));
    }
  }

  private Input input(Job job) {
    List<Object> key =
        List.of(job.file(), job.settings(), job.relax(), new File(job.file()).lastModified());
    if (input == null || !key.equals(inputKey)) {
      input = null;
      input = job.read();
      inputKey = key;
    }
    return input;
  }

  private <P> Reply run(Job job, Problem<P> problem) {
    Request<P> request = job.request(problem, new Relay());
    Request.Pair<P> first = request.pairs().get(0);
    if (job.task() != Job.Task.SOLVE && first.formulation().refusal().isEmpty()) {
      // Loads the library now, so that the first run on it is not charged for that.
      var unused = first.solver().unavailable();
    }
    Duration limit =
        job.options().timeLimit().filter(each -> each.compareTo(WARM_UP) < 0).orElse(WARM_UP);
    for (int i = job.equals(last) ? job.warmUps() : 0; i < job.warmUps(); i++) {
      solve(job.task(), request.options(job.options().withTimeLimit(limit)));
    }
    last = job;
    Solution<P> solution = solve(job.task(), request);
    listener.accept(Stage.CHECKING);
    job.saveCertificate(solution.outcome());
    boolean summarised = job.detail() == Job.Detail.SUMMARY || job.detail() == Job.Detail.SCREEN;
    return new Reply(
        solution.outcome(),
        solution.plan().map(problem::decision).orElse(null),
        solution
            .plan()
            .filter(plan -> summarised)
            .map(plan -> Highlights.of(problem, plan))
            .orElse(null),
        plan(job.detail(), problem, solution).orElse(null),
        false);
  }

  private <P> Solution<P> solve(Job.Task task, Request<P> request) {
    listener.accept(Stage.SOLVING);
    return switch (task) {
      case SOLVE -> request.solve();
      case RUN -> request.run(request.pairs().get(0));
      case RUN_IF_PRACTICAL -> request.solvers(List.of()).run(request.pairs().get(0));
    };
  }

  private static <P> Optional<String> plan(
      Job.Detail detail, Problem<P> problem, Solution<P> solution) {
    return switch (detail) {
      case DECISION, SUMMARY -> Optional.empty();
      case SCREEN ->
          solution
              .plan()
              .map(plan -> Encoder.line(ResultJson.plan(plan, problem.analyse(plan), false)));
      case WHOLE ->
          solution.plan().map(plan -> Encoder.document(StoredPlan.fields(plan, true), false));
    };
  }

  private final class Relay implements Progress {
    @Override
    public void report(long steps, double lower, double upper) {
      progress.report(steps, lower, upper);
    }

    @Override
    public void checking() {
      listener.accept(Stage.CHECKING);
    }
  }
}
