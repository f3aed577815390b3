package io.permscape.durability;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ResumingIT {
  private static final int KILLED = 128 + 9;
  private static final String TASKS = ".permscape/tasks";

  @TempDir static Path dir;
  private static String experiment;
  private static Map<String, String> unbroken;
  private static long storedBytes;

  @BeforeAll
  static void runUnbroken() throws IOException {
    experiment =
        StudyFiles.write(dir, StudyFiles.EXPERIMENT.replace("generations: 20", "generations: 200"));
    Path out = dir.resolve("unbroken");
    assertThat(StudyFiles.tasksRun(Cli.finish(command(out)))).isGreaterThan(100);
    unbroken = StudyFiles.results(out);
    storedBytes = Files.size(out.resolve(TASKS));
  }

  /**
   * Moments are drawn by the amount of stored work, so that they cover the run on a machine of any
   * speed. The last ones fall after the last task, while the results are merged and published.
   */
  @Test
  void twentyKillsAtRandomMomentsChangeNoByteOfTheResults() throws Exception {
    Random random = new Random(8);
    Path out = dir.resolve("killed");
    double[] shares = random.doubles(20, 0, 1.2).sorted().toArray();
    int kills = 0;
    for (int attempt = 0; kills < shares.length; attempt++) {
      assertThat(attempt).as("runs started").isLessThan(3 * shares.length);
      Process process = startUntil(out, Math.min(1, shares[kills]));
      Thread.sleep(random.nextInt(shares[kills] < 1 ? 10 : 600));
      int exit = process.destroyForcibly().waitFor();
      assertThat(exit).isIn(KILLED, 0);
      assertThat(unbroken.entrySet()).containsAll(StudyFiles.results(out).entrySet());
      kills += exit == KILLED ? 1 : 0;
    }
    assertResumes(out);
  }

  @Test
  void aRunInHandKeepsItsFolderAndAfterCtrlCItGoesOn() throws Exception {
    Path out = dir.resolve("interrupted");
    Process process = startUntil(out, 0.1);
    try {
      signal("STOP", process);
      Output second = Cli.run("run", experiment, "--out", out.toString(), "--fresh");
      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.err()).contains("another run is using this folder");
      // A shell's background jobs ignore INT, and so do their children; Java treats TERM alike.
      signal("INT", process);
      signal("TERM", process);
      signal("CONT", process);
      assertThat(process.waitFor()).isIn(128 + 2, 128 + 15);
    } finally {
      process.destroyForcibly();
    }
    assertResumes(out);
  }

  /** A limit on the size of files cuts a write short and then fails it, as a full disk does. */
  @Test
  void aFullDiskIsAClearErrorThatLosesNothing() throws Exception {
    Path out = dir.resolve("full");
    assertFailsOnceFilesReach(storedBytes / 2, out, "cannot write " + out.resolve(TASKS));
    assertThat(StudyFiles.results(out)).isEmpty();
    assertResumes(out);
    String run = Files.readString(out.resolve("run.json"));
    assertFailsOnceFilesReach(4096, out, "cannot write the results to " + out);
    assertThat(StudyFiles.results(out)).isEqualTo(unbroken);
    assertThat(out.resolve("run.json")).hasContent(run);
  }

  private static void assertFailsOnceFilesReach(long bytes, Path out, String message) {
    ProcessBuilder limited = command(out);
    limited
        .command()
        .addAll(0, List.of("sh", "-c", "ulimit -f " + bytes / 512 + "; exec \"$@\"", "sh"));
    Output output = Cli.finish(limited);
    assertThat(output.exit()).isEqualTo(1);
    assertThat(output.err()).contains(message, "the same command").doesNotContain("Exception");
  }

  private static void assertResumes(Path out) throws IOException {
    assertThat(StudyFiles.tasksReused(Cli.finish(command(out)))).isPositive();
    assertThat(StudyFiles.results(out)).isEqualTo(unbroken);
    assertThat(out.resolve(TASKS)).as("each task is stored once").hasSize(storedBytes);
  }

  /** Starts a run, and returns once it has stored that share of all its work. */
  private static Process startUntil(Path out, double share) throws Exception {
    Path log = Files.createTempFile(dir, "run", ".log");
    Process process = command(out).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    while (process.isAlive()
        && (Files.size(log) == 0 || out.resolve(TASKS).toFile().length() < share * storedBytes)) {
      Thread.sleep(1);
    }
    return process;
  }

  private static void signal(String name, Process process) throws Exception {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  private static ProcessBuilder command(Path out) {
    return Cli.process(
        List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"),
        "run",
        experiment,
        "--out",
        out.toString());
  }
}
