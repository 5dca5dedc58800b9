package org.upkeep.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.Reply;
import org.upkeep.study.internal.Scheduler;
import scala.Function1;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Lets Spark schedule the jobs, and retry those whose executor is lost. Spark hands over each
 * task's result once, however often the task was tried, so no reply is lost or doubled.
 */
final class SparkScheduler implements Scheduler {
  /** Up to here each job is a task of its own; beyond, tasks take several. */
  private static final int MOST_TASKS = 10_000;

  @Override
  public void run(List<Job> jobs, ObjIntConsumer<Reply> sink) {
    if (jobs.isEmpty()) {
      return;
    }
    var numbered =
        IntStream.range(0, jobs.size())
            .mapToObj(i -> new Tuple2<>(i, jobs.get(i).toJson()))
            .toList();
    try (var spark =
        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "upkeep"))) {
      var solver =
          new ExecutorSolver(
              Path.of("").toAbsolutePath().toString(),
              spark.getConf().get("spark.upkeep.workerOptions", ""));
      collectAsTheyEnd(
          spark,
          spark
              .parallelize(numbered, Math.min(jobs.size(), MOST_TASKS))
              .map(job -> new Tuple2<>(job._1(), solver.call(job._2()))),
          reply -> sink.accept(Reply.fromJson(reply._2()), reply._1()));
    } catch (SparkException e) {
      throw new IllegalStateException(
          String.valueOf(e.getMessage()).lines().findFirst().orElse(""), e);
    }
  }

  /**
   * Spark's Java API collects only when all is done, and a campaign must save each row as it ends.
   */
  private static <T> void collectAsTheyEnd(
      JavaSparkContext spark, JavaRDD<T> results, Consumer<T> sink) throws SparkException {
    Function1<Iterator<T>, List<T>> gather =
        (Function1<Iterator<T>, List<T>> & Serializable)
            items -> new ArrayList<>(CollectionConverters.asJava(items.toList()));
    spark
        .sc()
        .runJob(
            results.rdd(),
            gather,
            (Object task, List<T> items) -> {
              items.forEach(sink);
              return BoxedUnit.UNIT;
            },
            ClassTag.apply(List.class));
  }
}
