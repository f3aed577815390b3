package io.permscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnoseCommandTest {
  private static final Path EXAMPLES = Cli.ROOT.resolve("examples/instances");

  @TempDir Path dir;

  private Output diagnose(Object... arguments) {
    return Cli.run(
        Stream.concat(
                Stream.of("diagnose", "--budget", "0.02", "--out", dir.resolve("out")),
                Stream.of(arguments))
            .map(Object::toString)
            .toArray(String[]::new));
  }

  private List<NamedCsvRecord> table(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().ofNamedCsvRecord(dir.resolve("out/diagnosis/" + name + ".csv"))) {
      return reader.stream().toList();
    }
  }

  /** Writes a CSV file of random points. */
  private Path tour(String name, int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("town,x,y\n");
    for (int town = 0; town < 30; town++) {
      text.append(
          "\"St. %s, Upper\",%s,%s\n".formatted(town, random.nextInt(999), random.nextInt(999)));
    }
    Files.createDirectories(dir.resolve(name).getParent());
    return Files.writeString(dir.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"towns.csv", "workshop.dat", "bakery.txt", "vans.vrp", "joinery.txt", ""})
  void evaluateGivesTheCostOfTheBestSolutionByNumbersAndByNames(String example) throws IOException {
    Path instance = example.isEmpty() ? tour("commas.csv", 1) : EXAMPLES.resolve(example);
    Output output = diagnose(instance);
    NamedCsvRecord best = table("best").get(0);

    assertThat(output.out()).contains("The best solution found for", best.getField("names"));
    assertThat(best.getField("names").isEmpty())
        .isEqualTo(example.contains(".") && !example.endsWith("csv"));
    for (String column : List.of("solution", "names")) {
      if (!best.getField(column).isEmpty()) {
        Path solution = Files.writeString(dir.resolve("solution.txt"), best.getField(column));
        Output evaluated = Cli.run("evaluate", instance.toString(), solution.toString());
        assertThat(evaluated.out().strip()).as(evaluated.err()).isEqualTo(best.getField("cost"));
      }
    }
  }

  @Test
  void crossoversAreRacedOnlyWhenAskedForAndChangeNoOperatorsRuns() throws IOException {
    Path instance = tour("tour.csv", 1);
    assertThat(diagnose(instance).out()).doesNotContain("crossover");
    Path runs = dir.resolve("out/diagnosis/runs.csv");
    String without = Files.readString(runs);

    Output output = diagnose(instance, "--crossovers", "--fresh");

    String winner = table("diagnosis").get(0).getField("operator");
    assertThat(output.out()).contains("against the mutation " + winner + " alone");
    assertThat(table("crossover-gains")).hasSize(12);
    assertThat(runs).hasContent(without);
  }

  @Test
  void aSetGetsALineForEachAndOneAnswerWhileAnUnreadableFileIsNamed() throws IOException {
    for (int k = 0; k < 7; k++) {
      tour("set/tour" + k + ".csv", k);
    }
    Files.writeString(dir.resolve("set/broken.tsp"), "TYPE: TSP\nDIMENSION: 9\n");
    Files.writeString(dir.resolve("set/tour0.sol"), "1 2 3");

    Output output =
        diagnose(dir.resolve("set"), tour("other/tour0.csv", 9), dir.resolve("gone.csv"));

    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.err())
        .contains("broken.tsp:", "gone.csv", "tour0.sol", "2 files could not be read");
    assertThat(output.out().lines().filter(line -> line.contains("class R-undirected"))).hasSize(8);
    assertThat(output.out())
        .contains("Over all 8 landscapes the operators differ (Friedman test, p < 0.001)");
    assertThat(table("best"))
        .map(row -> row.getField("landscape"))
        .hasSize(8)
        .doesNotHaveDuplicates();
    List<NamedCsvRecord> overall = table("overall");
    assertThat(overall.get(0).getField("operator")).isIn("reversal", "two-change");
    assertThat(
            overall.stream()
                .mapToDouble(row -> Double.parseDouble(row.getField("mean_rank")))
                .sum())
        .isEqualTo(overall.size() * (overall.size() + 1) / 2.0);
  }

  @Test
  void indexAllTakesEveryInstanceOfAFile() throws IOException {
    String block =
        """
        number of jobs, number of machines, initial seed, upper bound and lower bound :
        4 2 1 1 1
        processing times :
        %s 2 9 4
        5 6 1 8
        """;
    Path shop =
        Files.writeString(
            dir.resolve("shop.txt"), block.formatted(1) + block.formatted(7) + block.formatted(3));

    Output output = diagnose(shop, EXAMPLES.resolve("towns.csv"), "--index", "all");

    assertThat(output.exit()).as(output.err()).isZero();
    assertThat(table("best"))
        .map(row -> row.getField("landscape"))
        .containsExactly("shop-1", "shop-2", "shop-3", "towns");
    assertThat(output.out()).contains("Over all 4 landscapes").doesNotContain("Use ");
  }

  @Test
  void theSearchCanBeChosenAndAWrongNameGetsTheChoice() {
    Path towns = EXAMPLES.resolve("towns.csv");
    assertThat(diagnose(towns, "--search", "evolution").out()).contains("After 300 generations");
    assertThat(diagnose(towns, "--search", "anealing").err())
        .contains("did you mean \"annealing\"?");
  }
}
