package io.permscape.benchmarks;

import io.permscape.benchmarks.Processes.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Times the commands that a user waits for. */
record CommandsPart(Scoreboard board, Processes processes, boolean smoke) {
  void list() throws IOException, InterruptedException {
    double[] seconds = new double[smoke ? 1 : 7];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = processes.permscape("list").seconds();
    }
    Arrays.sort(seconds);
    board.within("list, median of " + seconds.length, seconds[seconds.length / 2], 0.7);
  }

  void diagnose(Path instances) throws IOException, InterruptedException {
    diagnose(instances, "berlin52.tsp", 10);
    diagnose(instances, "nug30.dat", 10);
    if (!smoke) {
      Finished large = diagnose(instances, "pr2392.tsp", 60);
      double cost = Double.parseDouble(large.table("diagnosis/best.csv").get(0).getField("cost"));
      board.agree("pr2392's tour beyond the optimum, as a share", cost / 378_032 - 1, 0.2);
    }
  }

  private Finished diagnose(Path instances, String name, double limit)
      throws IOException, InterruptedException {
    String file = find(instances, name).toString();
    Finished run = processes.permscape("diagnose", file, "--out", "out");
    board.within("diagnose " + name, run.seconds(), limit);
    return run;
  }

  void networks(Path instances) throws IOException, InterruptedException {
    network(instances, "berlin52.tsp", "two-change");
    network(instances, "nug30.dat", "swap");
  }

  private void network(Path instances, String name, String operator)
      throws IOException, InterruptedException {
    String yaml =
        """
        landscapes: {problem: {type: instance, file: '%s'}}
        steps: [{analysis: optima-network, operators: [%s], starts: %s}]
        """
            .formatted(
                find(instances, name).toString().replace("'", "''"), operator, smoke ? 2 : 100);
    board.within(
        "optima-network of %s by %s".formatted(name, operator),
        processes.experiment(yaml, 2).seconds(),
        20);
  }

  private static Path find(Path instances, String name) throws IOException {
    try (Stream<Path> files = Files.walk(instances.toRealPath())) {
      return files
          .filter(path -> path.endsWith(name) || path.endsWith(name + ".gz"))
          .findFirst()
          .orElseThrow(() -> new NoSuchFileException(name + " is not under " + instances));
    }
  }
}
