package org.upkeep.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.launcher.JavaModuleOptions;

/** Starts Spark's own programs, as its scripts do, on the loopback interface only. */
final class Spark implements AutoCloseable {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final Path HOME = TARGET.resolve("spark-home");

  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  Spark(Path folder) throws IOException {
    this.folder = folder;
    // Spark looks for its jars in jars/ only if this file marks an installation.
    Files.writeString(HOME.resolve("RELEASE"), "");
  }

  /** Starts spark-submit on Upkeep's jar. Its standard output goes to {@code SparkSubmit.out}. */
  Process submit(String master, String... upkeepArguments) throws IOException {
    var arguments =
        new ArrayList<>(
            List.of(
                "--master",
                master,
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.host=127.0.0.1",
                "--conf",
                "spark.executor.memory=512m"));
    arguments.add(TARGET.resolve("upkeep-spark.jar").toString());
    arguments.addAll(List.of(upkeepArguments));
    return start("SparkSubmit", "SparkSubmit", arguments.toArray(String[]::new));
  }

  Process start(String name, String program, String... arguments) throws IOException {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            "-Dspark.master.rest.enabled=false",
            "-cp",
            HOME.resolve("jars") + File.separator + "*",
            "org.apache.spark.deploy." + program));
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(name + ".out").toFile())
            .redirectError(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost",
                "SPARK_LOCAL_DIRS",
                folder.toString()));
    Process process = builder.start();
    started.add(process);
    return process;
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  /** Kills a program and all that it started, as the loss of its machine would. */
  static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    started.forEach(Spark::kill);
  }
}
