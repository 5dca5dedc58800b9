package org.upkeep.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.upkeep.cli.internal.Cli;
import org.upkeep.cli.internal.Console;

@Timeout(600)
class SparkIT {
  @TempDir Path folder;

  @Test
  void benchInLocalModeWritesTheSameRows() throws Exception {
    String[] bench = {"bench", fleets(2), "--solver", "dp,scip", "--warm-up", "0", "-o"};
    here(with(bench, folder.resolve("here.jsonl").toString()));
    try (var spark = new Spark(folder)) {
      assertThat(spark.submit("local[2]", with(bench, "spark.jsonl")).waitFor())
          .as(spark.log("SparkSubmit"))
          .isZero();
    }
    assertThat(untimed("spark.jsonl"))
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(untimed("here.jsonl"));
  }

  @Test
  void sweepInLocalModePrintsTheSameLinesInOrder() throws Exception {
    String[] sweep = {
      "sweep", fleets(1) + "/1.json", "--vary", "discountFactor=0.8,2,0.9,0.95", "--json"
    };
    Files.writeString(folder.resolve("here.jsonl"), here(sweep));
    try (var spark = new Spark(folder)) {
      assertThat(spark.submit("local[2]", sweep).waitFor()).as(spark.log("SparkSubmit")).isZero();
    }
    assertThat(untimed("SparkSubmit.out")).hasSize(4).isEqualTo(untimed("here.jsonl"));
  }

  @Test
  @EnabledIfSystemProperty(
      named = "standalone",
      matches = "true",
      disabledReason = "starts a cluster; add -Dstandalone")
  void losingAWorkerMidwayLosesNoRowAndDoublesNone() throws Exception {
    String[] bench = {
      "bench", fleets(40), "--solver", "dp,scip", "--repeat", "2", "--warm-up", "0", "-o"
    };
    here(with(bench, folder.resolve("here.jsonl").toString()));
    try (var spark = new Spark(folder)) {
      String port = freePort();
      String master = "spark://127.0.0.1:" + port;
      spark.start(
          "master", "master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", "0");
      await(() -> spark.log("master").contains("ALIVE"));
      var workers = new ArrayList<Process>();
      for (String name : List.of("first", "second")) {
        workers.add(
            spark.start(
                name,
                "worker.Worker",
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0",
                "--cores",
                "1",
                "--memory",
                "1g",
                "--work-dir",
                name,
                master));
        await(() -> spark.log(name).contains("Successfully registered"));
      }
      Process submit = spark.submit(master, with(bench, "spark.jsonl"));
      // A Spark worker's descendants are its executor, and that executor's solver.
      await(
          () ->
              workers.get(0).descendants().count() >= 2
                  && Files.exists(folder.resolve("spark.jsonl"))
                  && untimed("spark.jsonl").size() >= 20);
      Spark.kill(workers.get(0));
      assertThat(untimed("spark.jsonl")).hasSizeLessThan(240);
      assertThat(submit.waitFor()).as(spark.log("SparkSubmit")).isZero();
      assertThat(spark.log("SparkSubmit"))
          .as("a second attempt")
          .containsPattern("Starting task \\d+\\.1 ");
    }
    assertThat(untimed("spark.jsonl"))
        .hasSize(240)
        .containsExactlyInAnyOrderElementsOf(untimed("here.jsonl"));
  }

  private String fleets(int count) throws IOException {
    Path fleets = Files.createDirectory(folder.resolve("fleets"));
    for (int seed = 1; seed <= count; seed++) {
      here(
          "generate",
          "fleet-replacement",
          "--size",
          "5",
          "--seed",
          "" + seed,
          "-o",
          fleets.resolve(seed + ".json").toString());
    }
    return fleets.toString();
  }

  private static String here(String... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        new Cli(new Console(new PrintWriter(out), new PrintWriter(err), false), null)
            .run(arguments);
    assertThat(status).as(err.toString()).isZero();
    return out.toString();
  }

  private List<String> untimed(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .map(line -> line.replaceAll("\"(seconds|buildSeconds|proofSeconds)\":[^,}]+", ""))
        .toList();
  }

  private static String[] with(String[] arguments, String last) {
    return Stream.concat(Stream.of(arguments), Stream.of(last)).toArray(String[]::new);
  }

  private static String freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return Integer.toString(socket.getLocalPort());
    }
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(100);
    }
  }
}
