package io.permscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecodedSolutionsTest {
  private static final Path EXAMPLES = Cli.ROOT.resolve("examples/instances");

  @TempDir Path dir;

  private static Output run(Object... arguments) {
    Output output = Cli.run(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    assertThat(output.exit()).as(output.err()).isZero();
    return output;
  }

  private Output diagnose(Path... instances) {
    return run(
        Stream.concat(
                Stream.of("diagnose", "--budget", "0.02", "--out", dir.resolve("out")),
                Stream.of(instances))
            .toArray());
  }

  private List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(dir.resolve("out/diagnosis/" + table + ".csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  @Test
  void theRoutesAndTheScheduleOfTheBestSolutionsBearOutTheirCosts() throws IOException {
    Output output = diagnose(EXAMPLES.resolve("vans.vrp"), EXAMPLES.resolve("joinery.txt"));

    int travel =
        rows("best-routes-vans").stream()
            .filter(stop -> stop[1].equals("0"))
            .mapToInt(stop -> Integer.parseInt(stop[6]))
            .sum();
    int makespan =
        rows("best-schedule-joinery").stream()
            .mapToInt(operation -> Integer.parseInt(operation[4]))
            .max()
            .orElseThrow();
    assertThat(rows("best")).map(row -> Integer.valueOf(row[2])).containsExactly(travel, makespan);
    assertThat(output.out())
        .contains("feasible, with travel " + travel, "schedule, with makespan " + makespan);
  }

  @Test
  void theSummarySaysWhenEvenTheBestSolutionIsInfeasible() throws IOException {
    // Both customers close at 1, and are 2 apart.
    Path tight =
        Files.writeString(dir.resolve("tight.txt"), "3\n0 1 3\n1 0 2\n1 2 0\n0 9\n0 1\n0 1\n");
    String parts = "is infeasible, with travel 4 and 1 late stop at a penalty of 10 each";

    assertThat(diagnose(tight).out()).contains("costs 14", parts);
    assertThat(run("evaluate", tight).err()).contains("the file's own order " + parts);
  }

  @Test
  void theObjectiveAndTheRoundingReachTheFormat() throws IOException {
    Path shop = Files.writeString(dir.resolve("shop.txt"), "3 2\n3 1 4\n2 5 1\n");
    Path points = Files.writeString(dir.resolve("points.csv"), "x,y\n0,0\n1.2,0\n");

    assertThat(run("evaluate", shop, "--objective", "flow-time").out().strip()).isEqualTo("26");
    assertThat(run("evaluate", points, "--rounding", "up").out().strip()).isEqualTo("4");
  }
}
