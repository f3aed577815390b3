package io.permscape.spark;

import static io.permscape.spark.Workspace.STUDY;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.spark.Programs.Ending;
import io.permscape.spark.Programs.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Needs the cluster of {@code .ci/spark-cluster start}, and the URL that it printed. */
@EnabledIfSystemProperty(named = "permscape.spark.master", matches = ".+")
@Timeout(600)
class ClusterIT {
  private static final String MASTER = System.getProperty("permscape.spark.master");
  private static Workspace workspace;
  private static Map<String, String> reference;

  @BeforeAll
  static void runOnLocalThreads(@TempDir Path folder) throws Exception {
    workspace = Workspace.in(folder);
    reference = workspace.reference();
  }

  @Test
  void sparkSubmitGivesTheSameBytesFromTwoExecutorsThatEachLoadOneCopyOfThePlugin(
      @TempDir Path gate) throws Exception {
    String study = STUDY.replaceAll("OPEN_GATE|THE_GATE", gate.toString());
    try (Running run = Programs.submit(MASTER, workspace.run(study, "submitted"))) {
      awaitBothExecutors(run, gate);
      Files.delete(workspace.folder().resolve("towns.csv"));
      Files.createFile(gate.resolve("open"));

      assertThat(workspace.tables(run.finish(), "submitted")).isEqualTo(reference);
    } finally {
      workspace.copyInstance();
    }
    List<Path> loads = signals(gate, "seen-");
    assertThat(loads).hasSize(2);
    for (Path load : loads) {
      assertThat(Files.readString(load)).doesNotContain(workspace.plugin().toString());
    }
  }

  @Test
  void killingAWorkerInTheMiddleOfAStepChangesNoByte(@TempDir Path gate) throws Exception {
    String study = STUDY.replace("THE_GATE", gate.toString());
    try (Running run = Programs.launcher(MASTER, "", workspace.run(study, "killed"))) {
      awaitBothExecutors(run, gate);
      // What has finished is in the store already, though the step has not ended.
      await(run, () -> Files.readString(run.log()).contains("gate: 41% (5 of 12"));
      ProcessHandle worker = worker("worker-2");
      List<ProcessHandle> executors = worker.children().toList();
      worker.destroyForcibly();
      executors.forEach(ProcessHandle::destroyForcibly);
      await(run, () -> Files.readString(run.log()).contains("spark: Lost executor"));
      Files.createFile(gate.resolve("open"));

      assertThat(workspace.tables(run.finish(), "killed")).isEqualTo(reference);
    } finally {
      String script = Programs.ROOT.resolve(".ci/spark-cluster").toString();
      assertThat(Programs.start("", List.of(script, "start")).finish().text()).contains(MASTER);
    }
  }

  @Test
  void aProgramTravelsToExecutorsThatCannotSeeItsFile(@TempDir Path seen) throws Exception {
    Files.writeString(
        Programs.MODULE.resolve("target/travelling.py"),
        Files.readString(Programs.ROOT.resolve("examples/programs/tour.py"))
            + "import os\nopen(f'%s/{os.getpid()}', 'w').write(__file__)\n".formatted(seen));
    String study =
        """
        steps:
          - {analysis: metric-pca, size: 5, samples: all, metrics: [paper, wrong-places], operators: [swap], crossovers: [ox]}
          - {analysis: operator-comparison, landscapes: [round-trip], operators: [swap, to-front], runs: 4, generations: 3}
        """;
    // Each process has its own working folder, and only the driver's holds the file.
    List<String> program = List.of("--plugins", "/proc/self/cwd/target/travelling.py");
    List<String> onSpark = new ArrayList<>(workspace.run(study, "travelled"));
    List<String> local = new ArrayList<>(workspace.run(study, "stayed"));
    onSpark.addAll(program);
    local.addAll(program);

    assertThat(workspace.tables(Programs.launcher(MASTER, "", onSpark).finish(), "travelled"))
        .isEqualTo(workspace.tables(Programs.jar(Programs.PLAIN_JAR, local).finish(), "stayed"));
    assertThat(signals(seen, ""))
        .anySatisfy(file -> assertThat(file).content().contains("/cluster/worker-"));
  }

  @Test
  void aPluginsFailureOnAnExecutorReadsAsOnLocalThreads() throws Exception {
    List<String> run = workspace.run(Workspace.faulty("exception"), "failed");

    Ending spark = Programs.launcher(MASTER, "", run).finish();
    Ending local = Programs.jar(Programs.PLAIN_JAR, run).finish();

    assertThat(spark.text()).contains("jam at 3");
    assertThat(spark.message()).isEqualTo(local.message());
    assertThat(spark.exit()).isEqualTo(local.exit()).isEqualTo(1);
  }

  @Test
  void aClusterThatGivesNoExecutorIsGivenUp() throws Exception {
    String tooMuch = "-Dspark.executor.memory=64g -Dspark.permscape.executorWait=2s";

    Ending spark = Programs.launcher(MASTER, tooMuch, workspace.run(STUDY, "starved")).finish();

    assertThat(spark.exit()).isEqualTo(1);
    assertThat(spark.text())
        .contains("error: the Spark cluster " + MASTER + " gave no executor for 2 s")
        .doesNotContain("\tat ");
  }

  /** Returns when a child process of each worker is in a task. */
  private static void awaitBothExecutors(Running run, Path gate) throws Exception {
    await(run, () -> signals(gate, "waiting-").size() == 2);
    for (String name : List.of("worker-1", "worker-2")) {
      assertThat(worker(name).children())
          .anyMatch(executor -> Files.exists(gate.resolve("waiting-" + executor.pid())));
    }
  }

  private static void await(Running run, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(run.process().isAlive()).as(Files.readString(run.log())).isTrue();
      Thread.sleep(50);
    }
  }

  private static ProcessHandle worker(String name) throws IOException {
    String pid = Files.readString(Programs.MODULE.resolve("target/cluster/" + name + ".pid"));
    return ProcessHandle.of(Long.parseLong(pid.strip())).orElseThrow();
  }

  private static List<Path> signals(Path gate, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(gate)) {
      return files.filter(file -> file.getFileName().toString().startsWith(prefix)).toList();
    }
  }
}
